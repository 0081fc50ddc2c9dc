/** A return ends its path. */
public class EarlyReturn {
    private /*@ spec_public @*/ int level;

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires x < low;
      @     ensures \result == low;
      @   also
      @     requires x >= low && x > high;
      @     ensures \result == high;
      @   also
      @     requires low <= x && x <= high;
      @     ensures \result == x;
      @   |}
      @*/
    public static /*@ pure @*/ int clamp(int x, int low, int high) {
        if (x < low) return low;
        if (x > high) return high;
        return x;
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires n <= level;
      @     assignable \nothing;
      @   also
      @     requires n > level;
      @     assignable level;
      @     ensures level == n;
      @   |}
      @*/
    public void raiseTo(int n) {
        if (n <= level) return;
        level = n;
    }
}
