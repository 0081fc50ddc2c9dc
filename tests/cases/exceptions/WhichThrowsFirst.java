/** Of two faults in one expression, the earlier is thrown. */
public class WhichThrowsFirst {
    /*@ public normal_behavior
      @   requires 0 <= i && i < a.length && d != 0;
      @   ensures \result == \java_math(a[i] / d);
      @ also
      @ public exceptional_behavior
      @   {|
      @     requires 0 <= i && i < a.length && d == 0;
      @     signals_only ArithmeticException;
      @   also
      @     requires i < 0 || i >= a.length;
      @     signals_only ArrayIndexOutOfBoundsException;
      @   |}
      @*/
    public static /*@ pure code_java_math @*/ int indexThenDivisor(int[] a, int i, int d) {
        return a[i] / d;
    }

    /*@ public normal_behavior
      @   requires d != 0 && 0 <= 10 / d && 10 / d < a.length;
      @   ensures \result == a[10 / d];
      @ also
      @ public exceptional_behavior
      @   {|
      @     requires d != 0;
      @     requires 10 / d < 0 || 10 / d >= a.length;
      @     signals_only ArrayIndexOutOfBoundsException;
      @   also
      @     requires d == 0;
      @     signals_only ArithmeticException;
      @   |}
      @*/
    public static /*@ pure @*/ int divisorThenIndex(int[] a, int d) {
        return a[10 / d];
    }

    /*@ public normal_behavior
      @   requires d != 0 && 0 <= i && i < a.length;
      @   assignable a[i];
      @   ensures a[i] == 1 / d;
      @ also
      @ public exceptional_behavior
      @   {|
      @     requires d != 0;
      @     requires i < 0 || i >= a.length;
      @     assignable \nothing;
      @     signals_only ArrayIndexOutOfBoundsException;
      @   also
      @     requires d == 0;
      @     assignable \nothing;
      @     signals_only ArithmeticException;
      @   |}
      @*/
    public static void valueThenIndex(int[] a, int i, int d) {
        a[i] = 1 / d;
    }

    /*@ public normal_behavior
      @   requires d != 0;
      @ also
      @ public exceptional_behavior
      @   requires d == 0;
      @   signals_only ArithmeticException;
      @*/
    public static /*@ pure @*/ void unusedQuotient(int d) {
        int unused = 1 / d;
    }
}
