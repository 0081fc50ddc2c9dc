/** System.arraycopy copies as if through a buffer, or throws and copies nothing. */
public class ArrayCopy {
    public static void copy(int[] from, int[] to, int n) {
        System.arraycopy(from, 0, to, 0, n);
    }

    public static void shiftRight(int[] a) {
        if (a.length > 1) System.arraycopy(a, 0, a, 1, a.length - 1);
    }

    public static int[] grown(int[] a) {
        int[] b = new int[a.length + 1];
        System.arraycopy(a, 0, b, 0, a.length);
        return b;
    }
}
