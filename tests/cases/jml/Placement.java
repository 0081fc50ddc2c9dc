/** Where a contract goes among Javadoc, annotations and odd layout. */
public class Placement {
    private int a; private int b;

    /** Javadoc stays where it is. */
    @Deprecated
    public int annotated() { return a; }

    public int one() { return a; } public int two() { return b; }

    public
    static
    <T> T
    spread(T x) { return x; }

    public int oldStyle(int cells[])[] { return cells; }
}
