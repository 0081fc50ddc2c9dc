/** A `var` has the type of its initialiser. */
public class Var {
    /*@ public normal_behavior
      @   ensures \result == \java_math(x * 2);
      @*/
    public static /*@ pure code_java_math @*/ long narrow(int x) {
        var y = x;
        y *= 2;
        return y;
    }

    /*@ public normal_behavior
      @   ensures \result == (long) x * 2;
      @*/
    public static /*@ pure @*/ long wide(int x) {
        var y = x + 0L;
        y *= 2;
        return y;
    }

    /*@ public normal_behavior
      @   ensures \result == x;
      @*/
    public static /*@ pure @*/ int array(int x) {
        var cells = new int[] {x};
        return cells[0];
    }
}
