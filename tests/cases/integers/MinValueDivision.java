/** The one quotient that overflows, which does not throw. */
public class MinValueDivision {
    // status: exact
    /*@ public normal_behavior
      @   requires b != 0;
      @   ensures \result == \java_math(a / b);
      @ also
      @ public exceptional_behavior
      @   requires b == 0;
      @   signals_only ArithmeticException;
      @*/
    public static /*@ pure code_java_math @*/ int quotient(int a, int b) {
        return a / b;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == Integer.MIN_VALUE;
      @*/
    public static /*@ pure @*/ int constant() {
        return Integer.MIN_VALUE / -1;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == \java_math(a / -1);
      @*/
    public static /*@ pure code_java_math @*/ long byMinusOne(long a) {
        return a / -1;
    }
}
