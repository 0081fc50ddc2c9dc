/** Six paths, three outcomes. */
public class Median {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires a < b ? b < c : a >= c && b >= c;
      @     ensures \result == b;
      @   also
      @     requires a < b ? b >= c && a < c : a >= c && b < c;
      @     ensures \result == c;
      @   also
      @     requires a < b ? b >= c && a >= c : a < c;
      @     ensures \result == a;
      @   |}
      @*/
    public static /*@ pure @*/ int median(int a, int b, int c) {
        if (a < b) {
            if (b < c) return b;
            return a < c ? c : a;
        }
        if (a < c) return a;
        return b < c ? c : b;
    }
}
