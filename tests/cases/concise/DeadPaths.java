/** Paths that no input takes. */
public class DeadPaths {
    // status: exact
    public static int interval(int x) {
        if (x > 10) {
            if (x < 5) return -1;
            return 1;
        }
        return 0;
    }

    // status: exact
    public static int transitive(int a, int b, int c) {
        if (a < b && b < c && c < a) return -1;
        return 0;
    }

    // status: exact
    public static int parity(int x) {
        if ((x * 2 & 1) == 1) return -1;
        return 0;
    }

    // status: exact
    public static int congruence(int[] a, int i, int j) {
        if (i >= 0 && i < a.length && i == j && a[i] != a[j]) return -1;
        return 0;
    }
}
