/** Every branch returns the same value: at most 5 lines of contract. */
public class SameResult {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == 7;
      @*/
    public static /*@ pure @*/ int seven(int a, int b) {
        if (a > 0) {
            if (b > 0) return 7;
            return 3 + 4;
        } else if (a == b) {
            return 7;
        }
        int r = 7;
        return r;
    }
}
