/** The last match, from either end. */
public class LastMatch {
    public static int backwards(int[] a, int key) {
        for (int i = a.length - 1; i >= 0; i--) {
            if (a[i] == key) return i;
        }
        return -1;
    }

    public static int forwards(String s, char c) {
        int last = -1;
        for (int i = 0; i < s.length(); i++) {
            if (s.charAt(i) == c) last = i;
        }
        return last;
    }
}
