package farspec.check;

import farspec.contract.Assumptions;
import farspec.contract.Case;
import farspec.contract.Contract;
import farspec.contract.Fault;
import farspec.contract.LoopClauses;
import farspec.contract.Measures;
import farspec.contract.Repetition;
import farspec.heap.Snapshot;
import farspec.program.Program;
import farspec.runtime.Activation;
import farspec.runtime.Hooks;
import java.lang.reflect.Modifier;
import java.util.List;

/** Checks what can only be seen while a method runs: its loop clauses, its recursion and its assumptions. */
final class Monitor implements Hooks.Observer {
    private final Contract contract;
    private final LoopClauses loops;
    private final Measures measures;
    private final Assumptions assumptions;

    private Repetition repetition;
    /** Watches the loops of the outermost call; null once that call has begun. */
    private Activation outermost;
    private List<Case> ending;
    private boolean constructed;

    Monitor(Program program, Subject subject, Contract contract, List<Assumptions.Assumed> assumed) {
        this.contract = contract;
        loops = contract.loopClauses();
        measures = new Measures(program, new Contract(program, subject.method(), subject.claims()));
        assumptions = new Assumptions(program, assumed);
    }

    /** To be called in the pre-state of each run. */
    void start(Snapshot before, List<Case> applicable, List<?> statics) {
        ending = applicable.stream().filter(Case::demandsAnEnd).toList();
        outermost = loops.watch(before);
        repetition = new Repetition(statics);
        constructed = false;
        measures.reset();
        assumptions.reset(statics);
    }

    @Override
    public Activation enter(int method, Object self, Object[] arguments) {
        // The constructor of a superclass is entered first, and may throw.
        if (contract.method().isConstructor() && !constructed
                && contract.executable().getDeclaringClass().isInstance(self)) {
            constructed = true;
            contract.setConstructed(self);
        }
        Activation watchers = repetition.enter(method, self, arguments)
                .and(measures.enter(method, self, arguments))
                .and(assumptions.enter(method, self, arguments));
        if (outermost == null || method != contract.method().id()) return watchers;
        watchers = watchers.and(outermost);
        outermost = null;
        return watchers;
    }

    boolean brokeAnAssumption() {
        return assumptions.areBroken();
    }

    boolean loopFailedAfterOverflow() {
        return loops.failedAfterOverflow();
    }

    /** The first fault of the last run, whether or not that run ended; null if there is none. */
    Fault fault() {
        if (loops.fault() != null) return loops.fault();
        if (measures.fault() != null) return measures.fault();
        if (!repetition.isEndless()) return null;
        // Any other recursion may pass through a call that farspec takes for unknown code.
        boolean plainlyRecursive = repetition.isDirect()
                && (contract.executable().getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) != 0;
        return ending.stream()
                .filter(each -> plainlyRecursive || !each.allowsUnknownCode())
                .map(each -> new Fault(Fault.Kind.TERMINATION, "the case on line " + each.line()
                        + " says that it ends, but a call is repeated for ever with the same arguments and state"))
                .findFirst()
                .orElse(null);
    }
}
