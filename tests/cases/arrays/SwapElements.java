/** The two indices may be equal, and either may be out of bounds. */
public class SwapElements {
    // status: exact
    public static void swap(int[] a, int i, int j) {
        int t = a[i];
        a[i] = a[j];
        a[j] = t;
    }
}
