/** A postfix increment of a static field. */
public class StaticCounter {
    private static /*@ spec_public @*/ int n;

    // status: exact
    /*@ public normal_behavior
      @   assignable n;
      @   ensures n == \java_math(\old(n) + 1);
      @   ensures \result == \old(n);
      @*/
    public static /*@ code_java_math @*/ int next() {
        return n++;
    }

    // status: exact
    /*@ public normal_behavior
      @   assignable n;
      @   ensures n == \java_math(\old(n) - 1);
      @   ensures \result == \java_math(\old(n) - 1);
      @*/
    public static /*@ code_java_math @*/ int previous() {
        return --StaticCounter.n;
    }

    // status: exact
    /*@ public normal_behavior
      @   assignable n;
      @   ensures n == 0;
      @*/
    public static void reset() {
        n = 0;
    }
}
