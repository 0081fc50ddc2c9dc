/** An else belongs to the nearest if. */
public class DanglingElse {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires a > 0;
      @     {|
      @       requires b > 0;
      @       ensures \result == 1;
      @     also
      @       requires b <= 0;
      @       ensures \result == 2;
      @     |}
      @   also
      @     requires a <= 0;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int classify(int a, int b) {
        int r = 0;
        if (a > 0)
            if (b > 0) r = 1;
            else r = 2;
        return r;
    }
}
