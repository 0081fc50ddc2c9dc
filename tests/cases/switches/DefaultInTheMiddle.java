/** The default arm is tried last, wherever it stands, and falls through like any other. */
public class DefaultInTheMiddle {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires k == 1;
      @     ensures \result == 111;
      @   also
      @     requires k == 2;
      @     ensures \result == 100;
      @   also
      @     requires k == 3;
      @     ensures \result == 7;
      @   also
      @     requires k < 1 || k > 3;
      @     ensures \result == 101;
      @   |}
      @*/
    public static /*@ pure @*/ int score(int k) {
        int r = 0;
        switch (k) {
            case 1: r = 10;
            default: r++;
            case 2: r += 100; break;
            case 3: r = 7;
        }
        return r;
    }
}
