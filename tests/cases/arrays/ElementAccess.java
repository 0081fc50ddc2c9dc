/** An index out of bounds throws. */
public class ElementAccess {
    public static int get(int[] a, int i) {
        return a[i];
    }

    public static void set(int[] a, int i, int v) {
        a[i] = v;
    }

    public static int last(int[] a) {
        return a[a.length - 1];
    }

    public static int getOrZero(int[] a, int i) {
        return i >= 0 && i < a.length ? a[i] : 0;
    }
}
