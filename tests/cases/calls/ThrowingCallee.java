/** A callee's exception leaves through its caller. */
public class ThrowingCallee {
    private int value;

    private static int checked(int x) {
        if (x < 0) throw new IllegalArgumentException();
        return x;
    }

    public void set(int x) {
        value = checked(x);
    }

    public static boolean isValid(int x) {
        try {
            checked(x);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
