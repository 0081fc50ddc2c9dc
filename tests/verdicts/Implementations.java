public class Implementations {
    interface Gauge { /*@ ensures \result >= 0; @*/ int level(); }

    record Reading(int level) implements Gauge {} // => refuted ensures "level = -1"

    static Gauge lambda() { return () -> -1; } // => note "keeps the contract of `level`"

    interface Scale { /*@ ensures \result != 7; @*/ int weigh(int x); }

    static class Cube {
        public int weigh(int x) { return x * x * x; } // => undecided ensures "a subclass implements"
    }

    static class CubeScale extends Cube implements Scale {}

    //@ ensures \result != 7; // => proved ensures "in `weigh`, which is undecided"
    static int use(Scale scale, int x) { return scale.weigh(x); }

    interface Meter { /*@ ensures \result >= 0; @*/ /*@ pure @*/ int read(); }

    static class Dial implements Meter {
        int turns;
        public int read() { return turns; } // => refuted ensures
    }

    //@ ensures \result >= 0; // => refuted ensures "new Dial(turns = -1)"
    static int inCode(Meter meter) { return meter.read(); }

    //@ ensures meter.read() >= 0; // => refuted ensures "new Dial(turns = -1)"
    static void inClause(Meter meter) {}

    interface Clock { /*@ assignable \nothing; ensures \result >= 0; @*/ int hour(); }

    static class Late implements Clock { public int hour() { return -1; } } // => refuted ensures

    //@ ensures clock.hour() >= 0; // => refuted ensures "new Late()"
    static void unmarked(Clock clock) {}

    interface Named { String name(); }

    static class Nobody implements Named { public String name() { return null; } } // => refuted null

    //@ ensures \result != null; // => proved ensures "that `name` never returns null, which is refuted"
    static String nameOf(Named named) { return named.name(); }

    //@ requires n > 0;
    static void need(int n) {}

    static Runnable later() { return () -> need(0); } // => note "meets the precondition of `need`"

    static java.util.function.IntConsumer named() { return Implementations::need; } // => note "precondition"

    static Runnable plain() { return () -> {}; }
}
