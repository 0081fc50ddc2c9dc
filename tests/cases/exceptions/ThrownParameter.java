/** The class of a given exception is not known, and null throws too. */
public class ThrownParameter {
    /*@ public exceptional_behavior
      @   signals_only RuntimeException;
      @   signals (RuntimeException ex) ex == e;
      @*/
    public static /*@ pure @*/ void raise(RuntimeException e) {
        throw e;
    }

    /*@ public exceptional_behavior
      @   {|
      @     requires e != null;
      @     signals_only IllegalStateException;
      @     signals (IllegalStateException ex) ex == e;
      @   also
      @     requires e == null;
      @     signals_only NullPointerException;
      @   |}
      @*/
    public static /*@ pure @*/ void raiseNullable(/*@@ nullable @*/ IllegalStateException e) {
        throw e;
    }

    /*@ public normal_behavior
      @   ensures \result == (e instanceof IllegalStateException);
      @*/
    public static /*@ pure @*/ boolean isState(RuntimeException e) {
        try {
            throw e;
        } catch (IllegalStateException caught) {
            return true;
        } catch (RuntimeException caught) {
            return false;
        }
    }
}
