package farspec.check;

import farspec.contract.Assumptions;
import farspec.contract.Case;
import farspec.contract.Contract;
import farspec.contract.Fault;
import farspec.contract.Outcome;
import farspec.eval.Types;
import farspec.heap.Layout;
import farspec.heap.Location;
import farspec.heap.Snapshot;
import farspec.heap.Transition;
import farspec.input.Constants;
import farspec.input.Dice;
import farspec.input.Inputs;
import farspec.input.StandIn;
import farspec.input.World;
import farspec.program.MethodDecl;
import farspec.program.Program;
import farspec.runtime.Hooks;
import farspec.runtime.Inconclusive;
import farspec.runtime.Overflow;
import farspec.runtime.Sandbox;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Runs one method on seeded inputs and checks each run against its JML. */
final class MethodCheck {
    /** While some case is unreached, up to this many times the requested number of inputs are drawn. */
    private static final int MAX_DRAWS_PER_RUN = 6;
    /** The check stops after this many faulty runs, since more could only give a shorter example. */
    private static final int ENOUGH_FAULTS = 25;
    /** Runs that exhaust the memory or the stack, or wait, are slow, so the check stops after a few. */
    private static final int ENOUGH_SLOW_RUNS = 3;
    private static final Set<String> SLOW = Set.of("OutOfMemoryError", "StackOverflowError", "it waits");
    private static final int CLAUSE_FUEL = Hooks.RUN_FUEL * 5;

    private final World world;
    private final Program program;
    private final Verdict verdict;
    private final Settings settings;
    private final Contract contract;
    private final Monitor monitor;
    private final Dice dice;
    private final Constants own;
    private final Constants nearby;
    /** The classes whose static fields each run sets. */
    private final List<Layout.Statics> statics;
    /** Those and all others whose static fields are watched. */
    private final List<Layout.Statics> watched = new ArrayList<>(List.of(new Layout.Statics(System.class)));
    private final Set<Case> unreached;
    private final Map<Class<?>, Boolean> inheriting = new HashMap<>();
    private final boolean mustCover;
    private final boolean isCautious;

    /** The pre-state of the present run; null until its inputs are complete. */
    private Snapshot before;
    private boolean firstUse;
    private boolean initialisedByClause;
    private int faults;
    private int slowRuns;

    MethodCheck(World world, Subject subject, List<Assumptions.Assumed> assumed, Verdict verdict, Settings settings) {
        this.world = world;
        this.program = world.program();
        this.verdict = verdict;
        this.settings = settings;
        MethodDecl method = subject.method();
        contract = new Contract(program, method, subject.claims());
        monitor = new Monitor(program, subject, contract, assumed);
        program.onInitialisation(this::noteInitialised);
        Class<?> owner = contract.executable().getDeclaringClass();
        if (!program.initialise(owner)) throw new Inconclusive("its class cannot be initialised");
        dice = new Dice(settings.seed() * 31 + Objects.hash(method.owner(), method.name(), method.parameters().size()));
        own = Constants.of(method.literals());
        nearby = Constants.of(program.declaration(owner).literals());
        statics = program.classesNear(program.declaration(owner).source()).stream().map(Layout.Statics::new).toList();
        watched.addAll(statics);
        unreached = new LinkedHashSet<>(contract.cases());
        mustCover = !inheritsPrecondition();
        isCautious = subject.entry() != null && subject.entry().isCautious();
    }

    void run() {
        int runs = settings.runs();
        Snapshot initial = new Snapshot(watched);
        for (int drawn = 0; drawn < runs * MAX_DRAWS_PER_RUN; drawn++) {
            if (faults >= ENOUGH_FAULTS || slowRuns >= ENOUGH_SLOW_RUNS) break;
            boolean extra = drawn >= runs && verdict.runs >= runs / 2;
            if (extra && unreached.isEmpty()) break;
            if (drawn >= runs && verdict.inconclusive.containsKey(Hooks.OUT_OF_FUEL)) break;
            attempt(extra, initial);
        }
        unreached.forEach(each -> verdict.unreached.add(each.line()));
    }

    /** One run, in a program in which some classes have not been initialised yet. */
    void runFirstUse() {
        firstUse = true;
        attempt(false, new Snapshot(watched));
    }

    /** For {@code \old} and for frames, a class's own static fields start with what its initialiser gave them. */
    private void noteInitialised(Class<?> type) {
        watched.add(new Layout.Statics(type));
        if (before == null) return;
        before.add(List.of(watched.get(watched.size() - 1)));
        initialisedByClause |= !Hooks.inMethod();
    }

    private void attempt(boolean onlyUnreached, Snapshot initial) {
        try {
            Sandbox.progress();
            runOnce(onlyUnreached);
        } catch (Inconclusive inconclusive) {
            noteInconclusive(inconclusive.getMessage());
        } catch (VirtualMachineError | LinkageError broken) {
            noteInconclusive(broken.getClass().getSimpleName());
        } finally {
            before = null;
            initial.restore();
        }
    }

    private void noteInconclusive(String reason) {
        verdict.addInconclusive(reason);
        if (SLOW.contains(reason)) slowRuns++;
    }

    private void runOnce(boolean onlyUnreached) {
        Hooks.refuel(CLAUSE_FUEL);
        Inputs inputs = new Inputs(world, dice, own, nearby);
        Hooks.answerer = new StandIn(world, inputs);
        statics.forEach(inputs::scramble);
        Call call = new Call(world, contract, inputs, this::inherits, dice.percent(50));
        if (!inputs.keepsInvariants(contract.method().jml().marks().contains("helper") ? call.receiver() : null)) {
            throw new Inconclusive("an input breaks an invariant");
        }
        Hooks.refuel(CLAUSE_FUEL);
        call.enter(inputs);
        before = new Snapshot(call.roots());
        before.add(watched);
        if (!contract.isAllowed()) throw new Inconclusive("an input fails the precondition");
        List<Case> applicable;
        try {
            applicable = contract.applicable();
            if (contract.leavesGap(applicable)) {
                if (mustCover) requireOverflow(call);
                if (applicable.isEmpty()) throw new Inconclusive("an input fails the precondition");
            }
            if (onlyUnreached && Collections.disjoint(applicable, unreached)) return;
            monitor.start(before, applicable, watched);
        } catch (Fault fault) {
            report(fault, call, null);
            return;
        }
        runAndJudge(call, applicable, inputs);
    }

    private void runAndJudge(Call call, List<Case> applicable, Inputs inputs) {
        Outcome outcome;
        try {
            outcome = execute(call, monitor);
        } catch (Inconclusive unfinished) {
            if (monitor.fault() == null) throw unfinished;
            before.restore();
            reportUnlessAssumed(monitor.fault(), call, null);
            return;
        }
        // Under safe arithmetic, loop clauses say nothing of an overflow that only the user's cases allow.
        boolean isExcused = settings.safeArithmetic() && monitor.loopFailedAfterOverflow()
                && applicable.stream().noneMatch(Case::isInferred);
        if (monitor.fault() != null && !isExcused) reportUnlessAssumed(monitor.fault(), call, outcome);
        try {
            judge(applicable, outcome, inputs);
        } catch (Fault fault) {
            reportUnlessAssumed(fault, call, outcome);
        }
    }

    /** Only under safe arithmetic may an input have no case: if it really overflows, or if the report warns of it. */
    private void requireOverflow(Call call) {
        if (!settings.safeArithmetic()) throw new Fault(Fault.Kind.GAP, "no case covers this input");
        if (isCautious) throw new Inconclusive("the report says that the precondition may leave this input out");
        // A contract holds with assertions on and off, so an overflow under either setting counts.
        for (boolean asserting : List.of(true, false)) {
            Hooks.asserting = asserting;
            try {
                execute(call, Hooks.Observer.NONE);
            } finally {
                before.restore();
            }
            if (Overflow.happened()) throw new Inconclusive("an input overflows");
        }
        throw new Fault(Fault.Kind.GAP, "no case covers this input, though nothing overflows on it");
    }

    private Outcome execute(Call call, Hooks.Observer observer) {
        Hooks.refuel(Hooks.RUN_FUEL);
        Overflow.forget();
        try {
            return Hooks.observe(observer, () -> call.run(before, firstUse));
        } finally {
            Hooks.refuel(CLAUSE_FUEL);
        }
    }

    private void judge(List<Case> applicable, Outcome outcome, Inputs inputs) {
        // Under safe arithmetic, `exact` says nothing about the inputs that overflow.
        boolean leftOut = settings.safeArithmetic() && Overflow.happened();
        contract.judge(applicable, outcome);
        List<Object> fresh = freshObjects(outcome);
        fresh.stream()
                .filter(object -> !Layout.isJdk(object.getClass()) && !object.getClass().isArray())
                .forEach(object -> Location.within(object).forEach(contract::requireNonNull));
        verdict.runs++;
        applicable.forEach(unreached::remove);
        if ("exact".equals(verdict.status) && !leftOut) {
            new Exactness(contract, applicable, outcome, inputs, dice).require(program, fresh);
        }
    }

    private static List<Object> freshObjects(Outcome outcome) {
        Transition transition = outcome.transition();
        List<Object> roots = new ArrayList<>();
        roots.add(outcome.result());
        transition.changes().forEach(change -> roots.add(change.after()));
        roots.removeIf(root -> root == null || Layout.isPlainValue(root) || !transition.isFresh(root));
        return new Snapshot(roots).owners().stream()
                .filter(each -> !Layout.isPlainValue(each) && transition.isFresh(each)).toList();
    }

    private void reportUnlessAssumed(Fault fault, Call call, Outcome outcome) {
        if (monitor.brokeAnAssumption()) throw new Inconclusive("a listed assumption is false");
        report(fault, call, outcome);
    }

    private void report(Fault fault, Call call, Outcome outcome) {
        // The initialiser's effects would be taken for the method's, or missed by an earlier clause.
        if (initialisedByClause) throw new Inconclusive("a clause initialises a class");
        faults++;
        String input = call.describe(statics, outcome) + (firstUse ? "\non the first use of the classes" : "");
        verdict.add(new Verdict.Finding(fault.kind(), fault.getMessage(), input));
    }

    private boolean inherits(Class<?> receiver) {
        return inheriting.computeIfAbsent(receiver, absent -> Call.inherits(receiver, contract.executable()));
    }

    /** The user's precondition on an overridden method may narrow what the cases must cover. */
    private boolean inheritsPrecondition() {
        return contract.executable() instanceof Method method && Types.hierarchy(method.getDeclaringClass()).stream()
                .skip(1)
                .flatMap(each -> Call.namesakes(each, method))
                .map(program::declaration)
                .anyMatch(decl -> decl != null && !decl.jml().cases().stream().allMatch(decl.jml()::isInferred));
    }
}
