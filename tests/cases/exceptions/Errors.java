/** An Error is not an Exception. */
public class Errors {
    private /*@ spec_public @*/ int state;

    /*@ public normal_behavior
      @   requires k == 0;
      @   assignable \nothing;
      @   ensures \result == 1;
      @ also
      @ public exceptional_behavior
      @   requires k != 0;
      @   assignable state;
      @   signals_only AssertionError;
      @*/
    public int unreachable(int k) {
        if (k == 0) return 1;
        state = -1;
        throw new AssertionError("unreachable");
    }

    /*@ public normal_behavior
      @   requires !p;
      @   ensures \result == 0;
      @ also
      @ public exceptional_behavior
      @   requires p;
      @   signals_only Error;
      @*/
    public static /*@ pure @*/ int passesBy(boolean p) {
        try {
            if (p) throw new Error();
            return 0;
        } catch (Exception e) {
            return 1;
        }
    }
}
