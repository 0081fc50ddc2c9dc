/** The source and the target may be one array. */
public class CopyAndMap {
    public static void copy(int[] from, int[] to) {
        for (int i = 0; i < from.length && i < to.length; i++) to[i] = from[i];
    }

    public static int[] halves(int[] a) {
        int[] r = new int[a.length];
        for (int i = 0; i < a.length; i++) r[i] = a[i] / 2;
        return r;
    }

    public static void negate(int[] a) {
        for (int i = 0; i < a.length; i++) a[i] = -a[i];
    }

    public static void shiftedCopy(int[] from, int[] to) {
        for (int i = 0; i < from.length && i + 1 < to.length; i++) to[i + 1] = from[i];
    }
}
