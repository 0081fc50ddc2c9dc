/** A handler sees the state at the throw. */
public class Catching {
    public static int quotientOrZero(int a, int b) {
        try {
            return a / b;
        } catch (ArithmeticException e) {
            return 0;
        }
    }

    public static int howFar(int[] a) {
        int step = 0;
        try {
            a[0] = 1;
            step = 1;
            a[1] = 1;
            step = 2;
        } catch (IndexOutOfBoundsException e) {
            return -step;
        }
        return step;
    }

    public static int wrongHandler(int d) {
        try {
            return 1 / d;
        } catch (IllegalArgumentException e) {
            return 0;
        }
    }
}
