/** The result is the value that the field had before. */
public class OldValue {
    private int f;

    // status: exact
    public int exchange(int v) {
        int was = f;
        f = v;
        return was;
    }
}
