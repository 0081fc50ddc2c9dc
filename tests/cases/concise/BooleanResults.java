/** Cases that return true and false become one equation. */
public class BooleanResults {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (low <= x && x <= high);
      @*/
    public static /*@ pure @*/ boolean inRange(int x, int low, int high) {
        if (x < low) return false;
        if (x > high) return false;
        return true;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (a == 0 || b == 0);
      @*/
    public static /*@ pure @*/ boolean flag(int a, int b) {
        boolean found = false;
        if (a == 0) found = true;
        if (b == 0) found = true;
        return found;
    }
}
