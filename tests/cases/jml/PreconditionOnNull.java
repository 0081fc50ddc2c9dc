/** A callee's precondition may be ill defined for the arguments that it is given. */
public class PreconditionOnNull {
    //@@ requires b ==> s.length() > 0;
    /*@ also
      @ normal_behavior
      @   requires b ==> s.length() > 0;
      @   {|
      @     requires b && s != null;
      @     ensures \result == s.charAt(0);
      @   also
      @     requires !b;
      @     ensures \result == '\0';
      @   |}
      @ also
      @ exceptional_behavior
      @   requires b ==> s.length() > 0;
      @   requires b && s == null;
      @   signals_only NullPointerException;
      @*/
    static /*@ pure @*/ int first(boolean b, /*@ nullable @*/ String s) {
        return b ? s.charAt(0) : 0;
    }

    /*@ normal_behavior
      @   requires !b;
      @   assignable \nothing;
      @   ensures \result == '\0';
      @ also
      @ behavior
      @   requires b;
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static int withNull(boolean b) {
        return first(b, null);
    }
}
