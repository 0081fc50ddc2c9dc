/** The paper's running example: three cases, with no local in them. */
public class Cmp {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires a < b;
      @     ensures \result == -1;
      @   also
      @     requires a > b;
      @     ensures \result == 1;
      @   also
      @     requires a == b;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int cmp(int a, int b) {
        int c = a;
        if (c < b) {
            return -1;
        } else {
            if (c > b) {
                return 1;
            }
            return 0;
        }
    }
}
