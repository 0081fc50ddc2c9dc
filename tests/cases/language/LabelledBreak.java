/** A break that leaves a block. */
public class LabelledBreak {
    /*@ public normal_behavior
      @   {|
      @     requires a < 0;
      @     ensures \result == 0;
      @   also
      @     requires a >= 0;
      @     {|
      @       requires b < 0;
      @       ensures \result == 10;
      @     also
      @       requires b >= 0;
      @       ensures \result == 11;
      @     |}
      @   |}
      @*/
    public static /*@ pure @*/ int stage(int a, int b) {
        int reached = 0;
        outer: {
            inner: {
                if (a < 0) break outer;
                if (b < 0) break inner;
                reached += 1;
            }
            reached += 10;
        }
        return reached;
    }
}
