/** A callee's exception leaves through its caller. */
public class ThrowingCallee {
    private /*@ spec_public @*/ int value;

    /*@ private normal_behavior
      @   requires x >= 0;
      @   ensures \result == x;
      @ also
      @ private exceptional_behavior
      @   requires x < 0;
      @   signals_only IllegalArgumentException;
      @*/
    private static /*@ pure @*/ int checked(int x) {
        if (x < 0) throw new IllegalArgumentException();
        return x;
    }

    /*@ public normal_behavior
      @   requires x >= 0;
      @   assignable value;
      @   ensures value == x;
      @ also
      @ public exceptional_behavior
      @   requires x < 0;
      @   assignable \nothing;
      @   signals_only IllegalArgumentException;
      @*/
    public void set(int x) {
        value = checked(x);
    }

    /*@ public normal_behavior
      @   ensures \result == (x >= 0);
      @*/
    public static /*@ pure @*/ boolean isValid(int x) {
        try {
            checked(x);
            return true;
        } catch (IllegalArgumentException e) {
            return false;
        }
    }
}
