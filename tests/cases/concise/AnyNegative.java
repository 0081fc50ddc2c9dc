/** Four paths, two cases. */
public class AnyNegative {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires a < 0 || b < 0 || c < 0;
      @     ensures \result == 0;
      @   also
      @     requires a >= 0 && b >= 0 && c >= 0;
      @     ensures \result == 1;
      @   |}
      @*/
    public static /*@ pure @*/ int allNatural(int a, int b, int c) {
        if (a < 0 || b < 0 || c < 0) return 0;
        return 1;
    }
}
