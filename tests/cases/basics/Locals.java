/** Locals never appear in a contract. */
public class Locals {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == \java_math(2 * (x / 2) - 1);
      @*/
    public static /*@ pure code_java_math @*/ int chain(int x) {
        int a = x / 2;
        int b = a - 1;
        int c = b + a;
        return c;
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires p;
      @     ensures \result == 4;
      @   also
      @     requires !p;
      @     ensures \result == 7;
      @   |}
      @*/
    public static /*@ pure @*/ int late(boolean p) {
        int r;
        if (p) r = 4;
        else r = 7;
        return r;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == x % 10 + x % 7;
      @*/
    public static /*@ pure @*/ int sameName(int x) {
        int r = 0;
        {
            int t = x % 10;
            r += t;
        }
        {
            int t = x % 7;
            r += t;
        }
        return r;
    }
}
