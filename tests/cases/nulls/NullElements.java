/** Elements and rows that are null. */
public class NullElements {
    public static boolean isHole(String[] a, int i) {
        return a[i] == null;
    }

    public static void punch(String[] a, int i) {
        a[i] = null;
    }

    public static int rowLength(int[][] m) {
        return m[0] == null ? 0 : m[0].length;
    }
}
