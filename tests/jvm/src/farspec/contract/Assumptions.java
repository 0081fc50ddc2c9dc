package farspec.contract;

import farspec.heap.Snapshot;
import farspec.heap.Transition;
import farspec.program.MethodDecl;
import farspec.program.Program;
import farspec.runtime.Activation;
import farspec.runtime.Hooks;
import farspec.runtime.Inconclusive;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Watches the user's JML that a contract is reported to rest on. A run that breaks it shows no fault of farspec. */
public final class Assumptions implements Hooks.Observer {
    /** How many calls in one run are watched. */
    private static final int MOST_CALLS = 200;

    /** A method whose JML is assumed, and the user's part of that JML. */
    public record Assumed(MethodDecl method, Claims claims) {}

    /** A contract holds the values of one call, so calls that are in progress together need one each. */
    private record Compilation(Contract contract, LoopClauses loops) {}

    private final Program program;
    private final Map<Integer, Assumed> assumed = new HashMap<>();
    private final Map<Integer, Deque<Compilation>> idle = new HashMap<>();

    private List<?> statics;
    private int calls;
    private boolean broken;

    public Assumptions(Program program, List<Assumed> methods) {
        this.program = program;
        methods.forEach(each -> assumed.put(each.method().id(), each));
    }

    public void reset(List<?> watchedStatics) {
        statics = watchedStatics;
        calls = 0;
        broken = false;
    }

    /** Whether the last run broke an assumption, or might have in a call that could not be watched. */
    public boolean areBroken() {
        return broken;
    }

    @Override
    public Activation enter(int method, Object self, Object[] arguments) {
        if (broken || !assumed.containsKey(method)) return Activation.UNWATCHED;
        try {
            if (calls++ < MOST_CALLS) return watch(assumed.get(method), self, Arrays.asList(arguments));
        } catch (Fault | Inconclusive cannotTell) {
            // As for too many calls.
        }
        broken = true;
        return Activation.UNWATCHED;
    }

    private Activation watch(Assumed callee, Object self, List<Object> arguments) {
        Deque<Compilation> unused = idle.computeIfAbsent(callee.method().id(), absent -> new ArrayDeque<>());
        Compilation compiled = unused.isEmpty() ? compile(callee) : unused.pop();
        Contract contract = compiled.contract();
        contract.enter(self, arguments);
        List<Case> applicable = contract.applicable();
        Snapshot before = new Snapshot(arguments);
        before.add(statics);
        if (self != null && !callee.method().isConstructor()) before.add(List.of(self));
        return compiled.loops().watch(before).and(new Activation() {
            @Override
            public void leave(Object result, Throwable thrown) {
                broken |= compiled.loops().fault() != null || thrown instanceof Inconclusive;
                try {
                    if (!broken) contract.judgeClauses(applicable, new Outcome(result, thrown, new Transition(before)));
                } catch (Fault | Inconclusive falseOrUndecided) {
                    broken = true;
                }
                unused.push(compiled);
            }
        });
    }

    private Compilation compile(Assumed callee) {
        Contract contract = new Contract(program, callee.method(), callee.claims());
        return new Compilation(contract, contract.loopClauses());
    }
}
