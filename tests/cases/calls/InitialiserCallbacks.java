/** An initialiser can change another class through a hook or a lambda, which none of its calls names. */
public class InitialiserCallbacks {
    static /*@ spec_public @*/ int count;

    static final class Loud {
        /*@ also
          @ public normal_behavior
          @   assignable count;
          @   ensures count == 1;
          @   ensures \result == "loud";
          @*/
        public String toString() {
            count = 1;
            return "loud";
        }
    }

    static final class ByHook {
        static String text = "" + new Loud();
    }

    static final class ByLambda {
        static int size;

        static {
            Runnable step = () -> count = 2;
            step.run();
        }
    }

    static final class OnlyCreates {
        static Loud loud = new Loud();
        static int size;
    }

    // status: partial
    /*@ behavior
      @   assignable \everything;
      @   ensures ByHook.text == "" && \result == count;
      @   signals_only RuntimeException;
      @*/
    static int byHook() {
        count = 0;
        ByHook.text = "";
        return count;
    }

    // status: partial
    /*@ behavior
      @   assignable \everything;
      @   ensures ByLambda.size == 1 && \result == count;
      @   signals_only RuntimeException;
      @*/
    static int byLambda() {
        count = 0;
        ByLambda.size = 1;
        return count;
    }

    // status: exact
    /*@ normal_behavior
      @   assignable count, OnlyCreates.size;
      @   ensures count == 0;
      @   ensures OnlyCreates.size == 1;
      @   ensures \result == 0;
      @*/
    static int untouched() {
        count = 0;
        OnlyCreates.size = 1;
        return count;
    }
}
