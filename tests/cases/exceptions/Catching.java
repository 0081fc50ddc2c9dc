/** A handler sees the state at the throw. */
public class Catching {
    /*@ public normal_behavior
      @   {|
      @     requires b != 0;
      @     ensures \result == \java_math(a / b);
      @   also
      @     requires b == 0;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure code_java_math @*/ int quotientOrZero(int a, int b) {
        try {
            return a / b;
        } catch (ArithmeticException e) {
            return 0;
        }
    }

    /*@ public normal_behavior
      @   {|
      @     requires a.length > 1;
      @     assignable a[0], a[1];
      @     ensures a[0] == 1;
      @     ensures a[1] == 1;
      @     ensures \result == 2;
      @   also
      @     requires a.length == 1;
      @     assignable a[0];
      @     ensures a[0] == 1;
      @     ensures \result == -1;
      @   also
      @     requires a.length == 0;
      @     assignable \nothing;
      @     ensures \result == 0;
      @   |}
      @*/
    public static int howFar(int[] a) {
        int step = 0;
        try {
            a[0] = 1;
            step = 1;
            a[1] = 1;
            step = 2;
        } catch (IndexOutOfBoundsException e) {
            return -step;
        }
        return step;
    }

    /*@ public normal_behavior
      @   requires d != 0;
      @   ensures \result == 1 / d;
      @ also
      @ public exceptional_behavior
      @   requires d == 0;
      @   signals_only ArithmeticException;
      @*/
    public static /*@ pure @*/ int wrongHandler(int d) {
        try {
            return 1 / d;
        } catch (IllegalArgumentException e) {
            return 0;
        }
    }
}
