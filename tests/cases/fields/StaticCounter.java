/** A postfix increment of a static field. */
public class StaticCounter {
    private static int n;

    // status: exact
    public static int next() {
        return n++;
    }

    // status: exact
    public static int previous() {
        return --StaticCounter.n;
    }

    // status: exact
    public static void reset() {
        n = 0;
    }
}
