/** An object that the callee's contract cannot describe is not described for the caller either. */
public class AnonymousResult {
    abstract static class Step {
        abstract void run();
    }

    static class Wrapper {
        /*@ normal_behavior
          @   ensures \fresh(\result);
          @*/
        /*@ pure @*/ Step wrap(Step inner) {
            return new Step() {
                /*@ also
                  @ behavior
                  @   assignable \everything;
                  @   signals_only RuntimeException;
                  @*/
                void run() {
                    inner.run();
                }
            };
        }
    }

    // status: partial
    /*@ normal_behavior
      @   ensures \fresh(\result);
      @*/
    static /*@ pure @*/ Step wrapped(Step inner) {
        return new Wrapper().wrap(inner);
    }
}
