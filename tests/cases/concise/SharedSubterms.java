/** A big subterm that is used again gets a name. */
public class SharedSubterms {
    // status: exact
    /*@ public normal_behavior
      @   old int t1 = \java_math((x * 31 + y) * 17 + (x ^ y));
      @   ensures \result == (t1 ^ (t1 >>> 16) ^ (t1 << 5));
      @*/
    public static /*@ pure code_java_math @*/ int mix(int x, int y) {
        int h = (x * 31 + y) * 17 + (x ^ y);
        return h ^ h >>> 16 ^ h << 5;
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires b == 0;
      @     ensures \result == 0;
      @   also
      @     requires b != 0;
      @     old int t1 = \java_math((a / b + a % b) / 3 - a / 7);
      @     {|
      @       requires t1 > 0;
      @       ensures \result == t1;
      @     also
      @       requires t1 <= 0;
      @       ensures \result == t1 / 2;
      @     |}
      @   |}
      @*/
    public static /*@ pure code_java_math @*/ int guardedShare(int a, int b) {
        if (b == 0) return 0;
        int q = (a / b + a % b) / 3 - a / 7;
        return q > 0 ? q : q / 2;
    }
}
