/** The first match, with no annotation. */
public class LinearSearch {
    // status: exact
    public static int indexOf(int[] a, int key) {
        for (int i = 0; i < a.length; i++) {
            if (a[i] == key) return i;
        }
        return -1;
    }
}
