/** Where what is assumed contradicts itself, a case promises nothing, and never `false`. */
public class ClashingAssumptions {
    static /*@ nullable @*/ Part last;

    static final class Part {
        /*@@ non_null @*/ String name;

        // status: partial
        // expect: null
        /*@ normal_behavior
          @   requires n >= 0;
          @   assignable last;
          @   ensures name == "";
          @   ensures last == this;
          @ also
          @ behavior
          @   requires n < 0;
          @   assignable \everything;
          @   signals_only RuntimeException;
          @*/
        Part(int n) {
            last = this;
            if (n < 0) throw new IllegalArgumentException();
            name = "";
        }
    }

    interface Impossible {
        //@@ normal_behavior assignable \nothing; ensures \result > 0 && \result < 0;
        int get();
    }

    // status: unknown
    // expect: not-run
    /*@ behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static int fromAnImpossibleContract(Impossible source) {
        return source.get();
    }

    // status: partial
    /*@ normal_behavior
      @   requires b;
      @   assignable \nothing;
      @   ensures \result == 1;
      @ also
      @ behavior
      @   requires !b;
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static int beforeABranch(Impossible source, boolean b) {
        if (!b) source.get();
        if (b) return 1;
        return 2;
    }
}
