class ErrorsInRecursion {
    /*@ normal_behavior
      @   requires k > 9;
      @   assignable \nothing;
      @   ensures \result == 0;
      @ also
      @ exceptional_behavior
      @   requires k <= 0;
      @   assignable \nothing;
      @   signals_only Error;
      @ also
      @ behavior
      @   requires 0 < k && k <= 9;
      @   measured_by k;
      @   assignable \everything;
      @   signals_only Error, RuntimeException;
      @*/
    static int throwsAtTheBottom(int k) {
        if (k <= 0) throw new Error();
        return k > 9 ? 0 : throwsAtTheBottom(k - 1);
    }

    /*@ normal_behavior
      @   requires k <= 0;
      @   assignable \nothing;
      @   ensures \result == 0;
      @ also
      @ behavior
      @   requires k > 0;
      @   measured_by k;
      @   assignable \everything;
      @   signals_only AssertionError, RuntimeException;
      @*/
    static int asserts(int k) {
        assert k != 3;
        return k <= 0 ? 0 : asserts(k - 1);
    }

    /*@ exceptional_behavior
      @   signals_only AssertionError;
      @*/
    static /*@ pure @*/ void fail() {
        throw new AssertionError();
    }

    /*@ exceptional_behavior
      @   requires k <= 0;
      @   assignable \nothing;
      @   signals_only AssertionError;
      @ also
      @ behavior
      @   requires k > 0;
      @   measured_by k;
      @   assignable \everything;
      @   signals_only AssertionError, RuntimeException;
      @*/
    static void throughAHelper(int k) {
        if (k <= 0) fail();
        else throughAHelper(k - 1);
    }

    /*@ normal_behavior
      @   requires k > 10;
      @   assignable \nothing;
      @   ensures \result == 0;
      @ also
      @ exceptional_behavior
      @   requires k <= 0;
      @   assignable \nothing;
      @   signals_only AssertionError;
      @ also
      @ behavior
      @   requires 0 < k && k <= 10;
      @   assignable \everything;
      @   signals_only AssertionError, StackOverflowError, RuntimeException;
      @   diverges true;
      @*/
    static int ping(int k) {
        if (k <= 0) throw new AssertionError();
        return pong(k - 1);
    }

    /*@ normal_behavior
      @   requires k > 9;
      @   assignable \nothing;
      @   ensures \result == 0;
      @ also
      @ behavior
      @   requires k <= 9;
      @   assignable \everything;
      @   signals_only AssertionError, StackOverflowError, RuntimeException;
      @   diverges true;
      @*/
    static int pong(int k) {
        return k > 9 ? 0 : ping(k);
    }
}
