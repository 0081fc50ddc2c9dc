/** A callee is inferred first, wherever it stands. */
public class PureHelpers {
    /*@ public normal_behavior
      @   {|
      @     requires 0 < x && x < 9;
      @     ensures \result == x;
      @   also
      @     requires x >= 9;
      @     ensures \result == 9;
      @   also
      @     requires x <= 0;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int clamp(int x) {
        return min(max(x, 0), 9);
    }

    /*@ private normal_behavior
      @   {|
      @     requires a < b;
      @     ensures \result == a;
      @   also
      @     requires a >= b;
      @     ensures \result == b;
      @   |}
      @*/
    private static /*@ pure @*/ int min(int a, int b) {
        return a < b ? a : b;
    }

    /*@ private normal_behavior
      @   {|
      @     requires a > b;
      @     ensures \result == a;
      @   also
      @     requires a <= b;
      @     ensures \result == b;
      @   |}
      @*/
    private static /*@ pure @*/ int max(int a, int b) {
        return a > b ? a : b;
    }
}
