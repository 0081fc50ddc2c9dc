/** Two arrays may be one, unless their element types differ. */
public class ArrayAliasing {
    public static int same(int[] a, int[] b) {
        if (a.length == 0 || b.length == 0) return 0;
        a[0] = 1;
        b[0] = 2;
        return a[0];
    }

    public static int different(int[] a, long[] b) {
        if (a.length == 0 || b.length == 0) return 0;
        a[0] = 1;
        b[0] = 2;
        return a[0];
    }
}
