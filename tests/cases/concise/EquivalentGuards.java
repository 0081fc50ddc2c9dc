/** Guards that are spelled differently and mean the same. */
public class EquivalentGuards {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires x > 0;
      @     {|
      @       requires k == 0;
      @       ensures \result == 1;
      @     also
      @       requires k == 1;
      @       ensures \result == 2;
      @     also
      @       requires k == 2;
      @       ensures \result == 3;
      @     |}
      @   also
      @     requires k != 0 || x <= 0;
      @     requires k != 1 || x < 1;
      @     requires k != 2 || x < 1;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int pick(int k, int x) {
        if (k == 0 && x > 0) return 1;
        if (k == 1 && 1 <= x) return 2;
        if (k == 2 && !(x < 1)) return 3;
        return 0;
    }
}
