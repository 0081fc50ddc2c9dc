/** Resources are closed last to first, before any handler, unless they are null. */
public class Resources {
    static /*@ spec_public @*/ int log;

    static final class Door implements AutoCloseable {
        final /*@ spec_public @*/ int id;

        /*@ normal_behavior
          @   ensures this.id == id;
          @*/
        /*@ pure @*/ Door(int id) {
            this.id = id;
        }

        /*@ also
          @ public normal_behavior
          @   assignable log;
          @   ensures log == \java_math(\old(log) % 10 * 10 + id);
          @*/
        @Override
        public /*@ code_java_math @*/ void close() {
            log = log % 10 * 10 + id;
        }
    }

    /*@ normal_behavior
      @   assignable log;
      @   ensures log == 21;
      @*/
    static void two() {
        log = 0;
        try (Door a = new Door(1); Door b = new Door(2)) {
            log = 3;
        }
    }

    /*@ normal_behavior
      @   assignable log;
      @   ensures log == 1;
      @   ensures \result == (d == 0 ? 1 : 10 / d);
      @*/
    static int closedBeforeHandler(int d) {
        log = 0;
        try (Door door = new Door(1)) {
            return 10 / d;
        } catch (ArithmeticException e) {
            return log;
        }
    }

    /*@ normal_behavior
      @   {|
      @     requires open;
      @     assignable log;
      @     ensures log == 1;
      @   also
      @     requires !open;
      @     assignable log;
      @     ensures log == 0;
      @   |}
      @*/
    static void maybe(boolean open) {
        try (Door door = open ? new Door(1) : null) {
            log = 0;
        }
    }
}
