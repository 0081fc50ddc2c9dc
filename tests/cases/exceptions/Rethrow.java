/** A throw from a handler is not caught by its neighbours. */
public class Rethrow {
    private /*@ spec_public @*/ boolean failed;

    /*@ public normal_behavior
      @   requires d != 0;
      @   assignable \nothing;
      @   ensures \result == 1 / d;
      @ also
      @ public exceptional_behavior
      @   requires d == 0;
      @   assignable failed;
      @   signals_only ArithmeticException;
      @   signals (ArithmeticException ex) failed;
      @*/
    public int noteAndRethrow(int d) {
        try {
            return 1 / d;
        } catch (ArithmeticException e) {
            failed = true;
            throw e;
        }
    }

    /*@ public normal_behavior
      @   requires d != 0;
      @   ensures \result == 1 / d;
      @ also
      @ public exceptional_behavior
      @   requires d == 0;
      @   signals_only IllegalStateException;
      @*/
    public static /*@ pure @*/ int translate(int d) {
        try {
            return 1 / d;
        } catch (ArithmeticException e) {
            throw new IllegalStateException("zero", e);
        } catch (IllegalStateException e) {
            return 0;
        }
    }

    /*@ public normal_behavior
      @   {|
      @     requires a != 0;
      @     ensures \result == 1 / a;
      @   also
      @     requires a == 0;
      @     {|
      @       requires b != 0;
      @       ensures \result == 2 / b;
      @     also
      @       requires b == 0;
      @       ensures \result == 3;
      @     |}
      @   |}
      @*/
    public static /*@ pure @*/ int nested(int a, int b) {
        try {
            try {
                return 1 / a;
            } catch (ArithmeticException e) {
                return 2 / b;
            }
        } catch (ArithmeticException e) {
            return 3;
        }
    }
}
