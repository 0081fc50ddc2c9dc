/** A throw from a handler is not caught by its neighbours. */
public class Rethrow {
    private boolean failed;

    public int noteAndRethrow(int d) {
        try {
            return 1 / d;
        } catch (ArithmeticException e) {
            failed = true;
            throw e;
        }
    }

    public static int translate(int d) {
        try {
            return 1 / d;
        } catch (ArithmeticException e) {
            throw new IllegalStateException("zero", e);
        } catch (IllegalStateException e) {
            return 0;
        }
    }

    public static int nested(int a, int b) {
        try {
            try {
                return 1 / a;
            } catch (ArithmeticException e) {
                return 2 / b;
            }
        } catch (ArithmeticException e) {
            return 3;
        }
    }
}
