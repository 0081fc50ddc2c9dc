/** The conditional operator, nested and with effects. */
public class Conditional {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires x < 0;
      @     ensures \result == -1;
      @   also
      @     requires x == 0;
      @     ensures \result == 0;
      @   also
      @     requires x > 0;
      @     ensures \result == 1;
      @   |}
      @*/
    public static /*@ pure @*/ int sign(int x) {
        return x < 0 ? -1 : x == 0 ? 0 : 1;
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires p ? a > \java_math(a - 1) : b > a;
      @     ensures \result == 1;
      @   also
      @     requires p ? a <= \java_math(a - 1) : b <= a;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure code_java_math @*/ int pick(boolean p, int a, int b) {
        int r = p ? a-- : b--;
        return r > a ? 1 : 0;
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires p;
      @     ensures \result == i;
      @   also
      @     requires !p;
      @     ensures \result == l;
      @   |}
      @*/
    public static /*@ pure @*/ long widened(boolean p, int i, long l) {
        return p ? i : l;
    }
}
