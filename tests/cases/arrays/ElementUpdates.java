/** Compound assignments to narrow elements. */
public class ElementUpdates {
    public static void bump(byte[] a, int i) {
        a[i]++;
    }

    public static void flip(boolean[] a, int i) {
        a[i] ^= true;
    }

    public static void tally(int[] counts, char c) {
        counts[c - 'a'] += 1;
    }

    public static void indirect(int[] a) {
        a[a[0]] = 0;
    }
}
