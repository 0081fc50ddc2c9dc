/** Sums and products that may overflow, and ones that cannot. */
public class WrapAround {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == \java_math(a + b);
      @*/
    public static /*@ pure code_java_math @*/ int add(int a, int b) {
        return a + b;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == \java_math(a * a);
      @*/
    public static /*@ pure code_java_math @*/ long square(long a) {
        return a * a;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == \java_math((low + high) / 2);
      @*/
    public static /*@ pure code_java_math @*/ int middle(int low, int high) {
        return (low + high) / 2;
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires x < 100;
      @     ensures \result == x + 1;
      @   also
      @     requires x >= 100;
      @     ensures \result == x;
      @   |}
      @*/
    public static /*@ pure @*/ int guarded(int x) {
        return x < 100 ? x + 1 : x;
    }
}
