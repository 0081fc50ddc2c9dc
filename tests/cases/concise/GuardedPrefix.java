/** A shared clause may rise only with the guards that make it well defined. */
public class GuardedPrefix {
    public static int classify(int[] a, int i, boolean p) {
        if (i < 0 || i >= a.length) return 0;
        if (a[i] > 0) return p ? 1 : 2;
        return p ? 3 : 4;
    }

    public static int text(String s, boolean p) {
        if (s == null) return p ? 0 : 1;
        if (s.isEmpty()) return p ? 2 : 3;
        return 4;
    }
}
