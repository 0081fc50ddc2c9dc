/** The index is evaluated before the value, and checked after it. */
public class IndexBeforeValue {
    private int calls;

    // status: exact
    public static void zero(int[] a, int i) {
        a[i] = i = 0;
    }

    public static void shift(int[] a, int i) {
        a[i++] = a[i];
    }

    public void valueBeforeCheck(int[] a, int i) {
        a[i] = calls = 1;
    }

    public void checkBeforeValue(int[] a, int i) {
        a[i] += calls = 1;
    }
}
