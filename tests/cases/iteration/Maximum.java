/** The largest and the smallest element, with no annotation. */
public class Maximum {
    // status: exact
    public static int max(int[] a) {
        int max = a[0];
        for (int i = 1; i < a.length; i++) {
            if (a[i] > max) max = a[i];
        }
        return max;
    }

    public static int min(int[] a) {
        int min = Integer.MAX_VALUE;
        for (int x : a) min = Math.min(min, x);
        return min;
    }
}
