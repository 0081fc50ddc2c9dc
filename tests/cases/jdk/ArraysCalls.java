import java.util.Arrays;

/** Facts about Arrays, and clone. */
public class ArraysCalls {
    public static void clear(int[] a) {
        Arrays.fill(a, 0);
    }

    public static int[] resized(int[] a, byte n) {
        return Arrays.copyOf(a, n);
    }

    public static int[] copy(int[] a) {
        return a.clone();
    }

    public static boolean same(int[] a, int[] b) {
        return Arrays.equals(a, b);
    }

    public static int smallest(int[] a) {
        Arrays.sort(a);
        return a[0];
    }
}
