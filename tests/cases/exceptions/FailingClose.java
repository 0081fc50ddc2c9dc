/** An exception of the body wins over one of close. */
public class FailingClose {
    static final class Jammed implements AutoCloseable {
        /*@ also
          @ public exceptional_behavior
          @   signals_only IllegalStateException;
          @*/
        @Override
        public /*@ pure @*/ void close() {
            throw new IllegalStateException();
        }
    }

    /*@ exceptional_behavior
      @   {|
      @     requires d != 0;
      @     signals_only IllegalStateException;
      @   also
      @     requires d == 0;
      @     signals_only ArithmeticException;
      @   |}
      @*/
    static /*@ pure @*/ int use(int d) {
        try (Jammed jammed = new Jammed()) {
            return 1 / d;
        }
    }
}
