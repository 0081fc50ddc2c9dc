/** A return ends its path. */
public class EarlyReturn {
    private int level;

    // status: exact
    public static int clamp(int x, int low, int high) {
        if (x < low) return low;
        if (x > high) return high;
        return x;
    }

    // status: exact
    public void raiseTo(int n) {
        if (n <= level) return;
        level = n;
    }
}
