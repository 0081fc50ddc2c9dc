/** Filling all or part of an array, with no annotation. */
public class Fill {
    // status: exact
    public static void fill(int[] a, int v) {
        for (int i = 0; i < a.length; i++) a[i] = v;
    }

    public static void prefix(int[] a, int n) {
        for (int i = 0; i < n; i++) a[i] = 0;
    }
}
