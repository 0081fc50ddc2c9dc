/** Reversal in place, and into an array that may be the same one. */
public class Reversal {
    public static void inPlace(int[] a) {
        for (int i = 0, j = a.length - 1; i < j; i++, j--) {
            int t = a[i];
            a[i] = a[j];
            a[j] = t;
        }
    }

    public static void into(int[] from, int[] to) {
        if (from.length != to.length) return;
        for (int i = 0; i < to.length; i++) to[i] = from[from.length - 1 - i];
    }
}
