/** Six paths, three outcomes. */
public class Median {
    // status: exact
    public static int median(int a, int b, int c) {
        if (a < b) {
            if (b < c) return b;
            return a < c ? c : a;
        }
        if (a < c) return a;
        return b < c ? c : b;
    }
}
