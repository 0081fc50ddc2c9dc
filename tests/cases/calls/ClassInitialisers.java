import java.util.ArrayList;

/** The first use of a class runs its initialiser. That matters where it changes other classes, or throws. */
public class ClassInitialisers {
    static int count;
    static final ArrayList<String> LOG = new ArrayList<>();

    static class Counted {
        static int id = next();

        /*@ normal_behavior
          @   assignable count;
          @   ensures count == \java_math(\old(count) + 1);
          @   ensures \result == \java_math(\old(count) + 1);
          @*/
        static /*@ code_java_math @*/ int next() {
            return ++count;
        }

        /*@ normal_behavior
          @   ensures \result == id;
          @*/
        static /*@ pure @*/ int own() {
            return id;
        }
    }

    static final class Below extends Counted {}

    static final class Logged {
        static int size;

        static {
            LOG.add("loaded");
        }
    }

    enum Mode {
        ON;

        /*@ private normal_behavior
          @   assignable count;
          @   ensures count == \java_math(\old(count) + 1);
          @*/
        /*@ code_java_math @*/ Mode() {
            count++;
        }
    }

    static final class Harmless {
        static final int[] SQUARES = new int[2];

        static {
            SQUARES[1] = 1;
        }
    }

    // status: partial
    /*@ behavior
      @   assignable \everything;
      @   ensures \result == \java_math(count - \old(count));
      @   signals_only RuntimeException;
      @*/
    static /*@ code_java_math @*/ int byACall() {
        int before = count;
        Counted.own();
        return count - before;
    }

    // status: partial
    /*@ behavior
      @   assignable \everything;
      @   ensures \result == \java_math(count - \old(count));
      @   signals_only RuntimeException;
      @*/
    static /*@ code_java_math @*/ int byASubclass() {
        int before = count;
        new Below();
        return count - before;
    }

    // status: partial
    /*@ behavior
      @   assignable \everything;
      @   ensures Logged.size == 1;
      @   signals_only RuntimeException;
      @*/
    static void byAWrite() {
        Logged.size = 1;
    }

    /*@ behavior
      @   assignable \everything;
      @   ensures \result == (mode == Mode.ON);
      @   signals_only RuntimeException;
      @*/
    static boolean byAConstant(Mode mode) {
        return mode == Mode.ON;
    }

    // status: exact
    /*@ normal_behavior
      @   ensures \result == Harmless.SQUARES.length;
      @*/
    static /*@ pure @*/ int harmless() {
        return Harmless.SQUARES.length;
    }

    enum Moody {
        UP;

        /*@ private normal_behavior
          @   requires count >= 0;
          @ also
          @ private exceptional_behavior
          @   requires count < 0;
          @   signals_only IllegalStateException;
          @*/
        /*@ pure @*/ Moody() {
            if (count < 0) throw new IllegalStateException();
        }
    }

    static final class Broken {
        static int value = fail();

        /*@ exceptional_behavior
          @   signals_only IllegalStateException;
          @*/
        static /*@ pure @*/ int fail() {
            throw new IllegalStateException();
        }
    }

    // status: unknown
    /*@ behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static void dependsOnOtherState() {
        Moody.values();
    }

    // status: partial
    /*@ behavior
      @   assignable \everything;
      @   ensures \result == Broken.value;
      @   signals_only RuntimeException;
      @*/
    static int cannotBeInitialised() {
        return Broken.value;
    }

    interface WithDefault {
        int ID = count++;

        /*@ public normal_behavior
          @   assignable \nothing;
          @*/
        default /*@ pure @*/ void nothing() {}
    }

    static final class Implementation implements WithDefault {}

    // status: unknown
    /*@ behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static void throughAnInterface() {
        new Implementation();
    }
}
