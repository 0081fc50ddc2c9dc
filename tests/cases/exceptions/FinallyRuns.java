/** A finally block runs after the result is computed, on every way out. */
public class FinallyRuns {
    private /*@ spec_public @*/ int state;

    /*@ public normal_behavior
      @   ensures \result == x;
      @*/
    public static /*@ pure @*/ int resultIsKept(int x) {
        try {
            return x;
        } finally {
            x = 0;
        }
    }

    /*@ public normal_behavior
      @   requires d != 0;
      @   assignable state;
      @   ensures state == 0;
      @   ensures \result == 1 / d;
      @ also
      @ public exceptional_behavior
      @   requires d == 0;
      @   assignable state;
      @   signals_only ArithmeticException;
      @   signals (ArithmeticException e) state == 0;
      @*/
    public int cleansUp(int d) {
        state = 1;
        try {
            return state / d;
        } finally {
            state = 0;
        }
    }

    /*@ public normal_behavior
      @   assignable state;
      @   ensures state == 2;
      @   ensures \result == (p ? 3 : 1);
      @*/
    public int onBreak(boolean p) {
        out:
        try {
            if (p) break out;
            return 1;
        } finally {
            state = 2;
        }
        return 3;
    }
}
