/** An Error is not an Exception. */
public class Errors {
    private int state;

    public int unreachable(int k) {
        if (k == 0) return 1;
        state = -1;
        throw new AssertionError("unreachable");
    }

    public static int passesBy(boolean p) {
        try {
            if (p) throw new Error();
            return 0;
        } catch (Exception e) {
            return 1;
        }
    }
}
