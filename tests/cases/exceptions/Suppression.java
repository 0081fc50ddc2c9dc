/** What `close` throws is added to the exception of the body. An exception cannot suppress itself. */
public class Suppression {
    static final class Failing implements AutoCloseable {
        final /*@ spec_public @*/ RuntimeException failure;

        /*@ normal_behavior
          @   ensures this.failure == failure;
          @*/
        /*@ pure @*/ Failing(RuntimeException failure) {
            this.failure = failure;
        }

        /*@ also
          @ public exceptional_behavior
          @   signals_only RuntimeException;
          @   signals (RuntimeException e) e == failure;
          @*/
        public /*@ pure @*/ void close() {
            throw failure;
        }
    }

    /*@ exceptional_behavior
      @   {|
      @     requires first != second;
      @     assignable \everything;
      @     signals_only RuntimeException;
      @     signals (RuntimeException e) e == first;
      @   also
      @     requires first == second;
      @     assignable \nothing;
      @     signals_only IllegalArgumentException;
      @   |}
      @*/
    @SuppressWarnings("try")
    static void maybeTheSame(RuntimeException first, RuntimeException second) {
        try (Failing resource = new Failing(second)) {
            throw first;
        }
    }

    /*@ exceptional_behavior
      @   signals_only RuntimeException;
      @*/
    static /*@ pure @*/ void sometimes(RuntimeException given) {
        if (Math.random() < 0.5) throw given;
        throw new IllegalStateException();
    }

    /*@ normal_behavior
      @   assignable \nothing;
      @*/
    static /*@ pure @*/ boolean catchesItsOwn(RuntimeException given) {
        try {
            sometimes(given);
            return false;
        } catch (RuntimeException caught) {
            return caught == given;
        }
    }

    // status: exact
    /*@ exceptional_behavior
      @   signals_only IllegalStateException;
      @*/
    @SuppressWarnings("try")
    static /*@ pure @*/ void certainlyAnother(RuntimeException second) {
        try (Failing resource = new Failing(second)) {
            throw new IllegalStateException();
        }
    }
}
