package farspec.runtime;

import java.util.function.IntFunction;

/** What instrumented code calls. Only one thread runs code under test, so the state is static. */
public final class Hooks {
    /** The fuel of one run. Each loop iteration and each call uses one unit, and a run with none left is stopped. */
    public static final int RUN_FUEL = 10_000;
    private static final int LONGEST_ARRAY = 1 << 16;

    /** Told about each arrival at the head of a loop with JML clauses. */
    public interface LoopWatcher {
        void atHead(Object self, Object[] locals);

        /** A {@code break} leaves a for-each loop, so the invariants need not hold after it. */
        void leave();
    }

    /** Supplies the behaviour of abstract methods. */
    public interface Answerer {
        Object answer(Object self, int method, Object[] arguments);
    }

    private static final LoopWatcher IDLE = new LoopWatcher() {
        @Override
        public void atHead(Object self, Object[] locals) {}

        @Override
        public void leave() {}
    };

    /** Whether {@code assert} statements are on. */
    public static boolean asserting;
    public static Answerer answerer;

    private static int fuel;
    private static volatile String spoiled;
    private static int watchedMethod = -1;
    private static IntFunction<LoopWatcher> watchers;

    private Hooks() {}

    /** Starts a run, or an evaluation of JML that may call code under test. */
    public static void refuel(int steps) {
        fuel = steps;
        spoiled = null;
    }

    /** Marks the run as inconclusive. Throwing the result is not enough, since code under test may catch it. */
    public static Inconclusive spoil(String reason) {
        if (spoiled == null) spoiled = reason;
        fuel = 0;
        return new Inconclusive(spoiled);
    }

    /** Throws if anything since {@link #refuel} made the run inconclusive. */
    public static void requireUnspoiled(Throwable thrown) {
        if (spoiled != null) throw new Inconclusive(spoiled);
        if (thrown instanceof Inconclusive inconclusive) throw inconclusive;
        if (thrown instanceof VirtualMachineError || thrown instanceof LinkageError) {
            throw new Inconclusive(thrown.getClass().getSimpleName());
        }
    }

    public static void burn() {
        if (--fuel < 0) throw spoil("out of fuel");
    }

    public static int length(int length) {
        if (length > LONGEST_ARRAY && length > fuel) throw spoil("a huge array");
        return length;
    }

    /** Watches the loops in the next call of a method, but not in the recursive calls that it makes. */
    public static void watch(int method, IntFunction<LoopWatcher> byLoop) {
        watchedMethod = method;
        watchers = byLoop;
    }

    public static boolean isWatched(int method) {
        boolean watched = method == watchedMethod;
        if (watched) watchedMethod = -1;
        return watched;
    }

    public static LoopWatcher enterLoop(boolean watched, int loop) {
        return watched ? watchers.apply(loop) : IDLE;
    }

    /** Always true, so that it can stand in front of a loop's condition. */
    public static boolean head(LoopWatcher watcher, Object self, Object[] locals) {
        int left = fuel;
        watcher.atHead(self, locals);
        fuel = left;
        return true;
    }

    public static Object answer(Object self, int method, Object[] arguments) {
        burn();
        return answerer.answer(self, method, arguments);
    }
}
