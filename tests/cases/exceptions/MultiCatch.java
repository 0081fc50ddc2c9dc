/** The first handler that fits is taken. */
public class MultiCatch {
    public static int either(int[] a, int i) {
        try {
            return 100 / a[i];
        } catch (ArithmeticException | ArrayIndexOutOfBoundsException e) {
            return -1;
        }
    }

    public static int inOrder(int k) {
        try {
            if (k == 0) throw new NumberFormatException();
            if (k == 1) throw new IllegalArgumentException();
            if (k == 2) throw new IllegalStateException();
            return 0;
        } catch (NumberFormatException e) {
            return 1;
        } catch (IllegalArgumentException e) {
            return 2;
        } catch (RuntimeException e) {
            return 3;
        }
    }
}
