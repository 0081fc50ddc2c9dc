package farspec.contract;

import farspec.heap.Layout;
import farspec.heap.Snapshot;
import farspec.runtime.Activation;
import farspec.runtime.Hooks;
import farspec.runtime.Inconclusive;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Shows that a recursion never ends: a call in progress is made again with the same arguments in the same state,
 * and the run then goes on until it is stopped. Each call is compared with one saved call, which is replaced
 * whenever the depth doubles, so a cycle of any short length is found.
 */
public final class Repetition implements Hooks.Observer {
    /** The depths between which calls are saved and compared. Most recursions that end stay below the first. */
    private static final int FIRST_DEPTH = 32;
    private static final int LAST_DEPTH = 200;

    private record Saved(int depth, int method, List<Object> inputs, Snapshot state, long answers) {}

    private final List<?> statics;
    /** The methods of the calls in progress, outermost first. */
    private final List<Integer> stack = new ArrayList<>();
    private Saved saved;
    private boolean repeats;
    private boolean direct;

    private final Activation activation = new Activation() {
        @Override
        public void leave(Object result, Throwable thrown) {
            if (saved != null && saved.depth() == stack.size()) saved = null;
            stack.remove(stack.size() - 1);
            // Code that catches the error which stops it would catch a StackOverflowError too.
            if (!(thrown instanceof Inconclusive) && stack.size() < LAST_DEPTH) repeats = false;
        }
    };

    /** For one run. */
    public Repetition(List<?> statics) {
        this.statics = statics;
    }

    public boolean isEndless() {
        return repeats;
    }

    /** Whether the endless recursion is of the outermost method alone. */
    public boolean isDirect() {
        return direct;
    }

    @Override
    public Activation enter(int method, Object self, Object[] arguments) {
        stack.add(method);
        int depth = stack.size();
        if (repeats || depth < FIRST_DEPTH || depth > LAST_DEPTH) return activation;
        List<Object> inputs = new ArrayList<>(Arrays.asList(arguments));
        inputs.add(self);
        if (saved != null && isRepeated(method, inputs)) {
            repeats = true;
            direct = stack.stream().allMatch(stack.get(0)::equals);
        } else if (Integer.bitCount(depth) == 1) {
            Snapshot state = new Snapshot(inputs);
            state.add(statics);
            saved = new Saved(depth, method, inputs, state, Hooks.answers());
        }
        return activation;
    }

    private boolean isRepeated(int method, List<Object> inputs) {
        return saved.method() == method && saved.answers() == Hooks.answers()
                && IntStream.range(0, inputs.size()).allMatch(i -> isSame(inputs.get(i), saved.inputs().get(i)))
                && saved.state().changes().isEmpty();
    }

    private static boolean isSame(Object one, Object other) {
        return one == other || one != null && Layout.isPlainValue(one) && one.equals(other);
    }
}
