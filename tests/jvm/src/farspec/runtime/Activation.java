package farspec.runtime;

/** Watches one call of a method under test, from its entry to its end. */
public interface Activation {
    Activation UNWATCHED = new Activation() {};

    /** A loop with JML clauses is about to start. */
    default Hooks.LoopWatcher enterLoop(int loop) {
        return Hooks.LoopWatcher.NONE;
    }

    /** The exception is null if the call returned. */
    default void leave(Object result, Throwable thrown) {}

    /** Tells this watcher and then the other. */
    default Activation and(Activation other) {
        Activation first = this;
        if (first == UNWATCHED || other == UNWATCHED) return first == UNWATCHED ? other : first;
        return new Activation() {
            @Override
            public Hooks.LoopWatcher enterLoop(int loop) {
                return first.enterLoop(loop).and(other.enterLoop(loop));
            }

            @Override
            public void leave(Object result, Throwable thrown) {
                first.leave(result, thrown);
                other.leave(result, thrown);
            }
        };
    }
}
