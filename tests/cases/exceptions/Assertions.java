/** An assertion may be switched on or off. */
public class Assertions {
    private /*@ spec_public @*/ boolean checked;

    /*@ public normal_behavior
      @   requires x > 0;
      @   ensures \result == x;
      @ also
      @ public behavior
      @   requires x <= 0;
      @   ensures \result == x;
      @   signals_only AssertionError;
      @*/
    public static /*@ pure @*/ int positive(int x) {
        assert x > 0 : "not positive";
        return x;
    }

    /*@ public normal_behavior
      @   ensures \result == (x & 7);
      @*/
    public static /*@ pure @*/ int holds(int x) {
        int r = x & 7;
        assert r >= 0;
        return r;
    }

    /*@ public normal_behavior
      @   assignable checked;
      @   ensures \old(checked) ==> checked;
      @*/
    public void withEffect() {
        assert checked = true;
    }

    // status: partial
    /*@ public exceptional_behavior
      @   {|
      @     requires b;
      @     signals_only RuntimeException;
      @     signals (RuntimeException e) e == failure;
      @   also
      @     requires !b;
      @     signals_only AssertionError, RuntimeException;
      @     signals (RuntimeException e) e == failure;
      @   |}
      @*/
    public static /*@ pure @*/ void beforeAThrow(RuntimeException failure, boolean b) {
        assert b;
        throw failure;
    }
}
