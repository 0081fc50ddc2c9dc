package farspec.runtime;

import java.util.function.Supplier;

/** What instrumented code calls. Only one thread runs code under test, so the state is static. */
public final class Hooks {
    /** The fuel of one run. Each loop iteration and each call uses one unit, and a run with none left is stopped. */
    public static final int RUN_FUEL = 10_000;
    public static final String OUT_OF_FUEL = "out of fuel";
    private static final int LONGEST_ARRAY = 1 << 16;

    /** Told about each call that a run makes, but not about those that JML clauses make. */
    public interface Observer {
        Observer NONE = (method, self, arguments) -> Activation.UNWATCHED;

        /** The receiver of a static method is null. */
        Activation enter(int method, Object self, Object[] arguments);
    }

    /** Told about each arrival at the head of a loop with JML clauses. */
    public interface LoopWatcher {
        LoopWatcher NONE = (self, locals) -> {};

        void atHead(Object self, Object[] locals);

        /** The body is about to run. */
        default void atBody() {}

        /** A {@code break} leaves a for-each loop, so the invariants need not hold after it. */
        default void leave() {}

        /** Tells this watcher and then the other. */
        default LoopWatcher and(LoopWatcher other) {
            LoopWatcher first = this;
            return new LoopWatcher() {
                @Override
                public void atHead(Object self, Object[] locals) {
                    first.atHead(self, locals);
                    other.atHead(self, locals);
                }

                @Override
                public void atBody() {
                    first.atBody();
                    other.atBody();
                }

                @Override
                public void leave() {
                    first.leave();
                    other.leave();
                }
            };
        }
    }

    /** Supplies the behaviour of abstract methods. */
    public interface Answerer {
        Object answer(Object self, int method, Object[] arguments);
    }

    /** Whether {@code assert} statements are on. */
    public static boolean asserting;
    public static Answerer answerer;

    private static int fuel;
    private static volatile String spoiled;
    /** Null except while the method under test runs. */
    private static Observer observer;
    private static long answers;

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
        if (--fuel < 0) throw spoil(OUT_OF_FUEL);
    }

    public static int length(int length) {
        if (length > LONGEST_ARRAY && length > fuel) throw spoil("a huge array");
        return length;
    }

    /** Runs the method under test. */
    public static <T> T observe(Observer watching, Supplier<T> run) {
        observer = watching;
        try {
            return run.get();
        } finally {
            observer = null;
        }
    }

    /** Whether the method under test is running, and not a clause. */
    public static boolean inMethod() {
        return observer != null;
    }

    /** A watcher may evaluate clauses. They are not part of the run, so they neither use its fuel nor spoil it. */
    private static <T> T outsideTheRun(Supplier<T> watcher) {
        Observer paused = observer;
        int left = fuel;
        String reason = spoiled;
        observer = null;
        try {
            return watcher.get();
        } finally {
            observer = paused;
            fuel = left;
            spoiled = reason;
        }
    }

    public static Activation enter(Object self, Object[] arguments, int method) {
        burn();
        Observer watching = observer;
        return watching == null ? Activation.UNWATCHED : outsideTheRun(() -> watching.enter(method, self, arguments));
    }

    public static void leave(Activation call, Object result, Throwable thrown) {
        if (call == Activation.UNWATCHED) return;
        outsideTheRun(() -> {
            call.leave(result, thrown);
            return null;
        });
    }

    /** Always true, so that it can stand in front of a loop's condition. */
    public static boolean head(LoopWatcher watcher, Object self, Object[] locals) {
        return watcher == LoopWatcher.NONE || outsideTheRun(() -> {
            watcher.atHead(self, locals);
            return true;
        });
    }

    public static Object answer(Object self, int method, Object[] arguments) {
        burn();
        answers++;
        return answerer.answer(self, method, arguments);
    }

    /** How often an abstract method has been simulated so far. Its behaviour is random. */
    public static long answers() {
        return answers;
    }

    /** Called at the end of a static initialiser. */
    public static void initialised(Class<?> type) {
        ((InitialisationListener) type.getClassLoader()).initialised(type);
    }

    /** The loader of classes whose static initialisers call {@link Hooks#initialised}. */
    public interface InitialisationListener {
        void initialised(Class<?> type);
    }
}
