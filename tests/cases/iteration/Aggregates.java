/** Sum, product and count, which may wrap around. */
public class Aggregates {
    public static int sum(int[] a) {
        int s = 0;
        for (int x : a) s += x;
        return s;
    }

    public static long product(int[] a) {
        long p = 1;
        for (int i = 0; i < a.length; i++) p *= a[i];
        return p;
    }

    public static int negatives(int[] a) {
        int n = 0;
        for (int x : a) {
            if (x < 0) n++;
        }
        return n;
    }
}
