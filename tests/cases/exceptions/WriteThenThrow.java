/** What was written before a throw stays written. */
public class WriteThenThrow {
    private /*@ spec_public @*/ int attempts;
    private /*@ spec_public @*/ int result;

    // status: exact
    /*@ public normal_behavior
      @   requires x >= 0;
      @   assignable attempts, result;
      @   ensures attempts == \java_math(\old(attempts) + 1);
      @   ensures result == x;
      @ also
      @ public exceptional_behavior
      @   requires x < 0;
      @   assignable attempts;
      @   signals_only IllegalArgumentException;
      @   signals (IllegalArgumentException e) attempts == \java_math(\old(attempts) + 1);
      @*/
    public /*@ code_java_math @*/ void attempt(int x) {
        attempts++;
        if (x < 0) throw new IllegalArgumentException();
        result = x;
    }

    // status: exact
    /*@ public normal_behavior
      @   requires d != 0;
      @   assignable attempts, result;
      @   ensures attempts == 0;
      @   ensures result == 100 / d;
      @ also
      @ public exceptional_behavior
      @   requires d == 0;
      @   assignable attempts;
      @   signals_only ArithmeticException;
      @   signals (ArithmeticException e) attempts == 0;
      @*/
    public void divide(int d) {
        attempts = 0;
        result = 100 / d;
    }
}
