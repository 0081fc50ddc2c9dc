package farspec.check;

import farspec.contract.Case;
import farspec.contract.Contract;
import farspec.contract.Fault;
import farspec.contract.LoopClauses;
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
import farspec.runtime.Console;
import farspec.runtime.Hooks;
import farspec.runtime.Inconclusive;
import farspec.runtime.Overflow;
import farspec.runtime.Sandbox;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** Runs one method on seeded inputs and checks each run against its JML. */
final class MethodCheck {
    /** While some case is unreached, up to this many times the requested number of inputs are drawn. */
    private static final int MAX_DRAWS_PER_RUN = 6;
    /** The check stops after this many faulty runs, since more could only give a shorter example. */
    private static final int ENOUGH_FAULTS = 25;
    /** Runs that exhaust the memory or wait are slow, so the check stops after a few. */
    private static final int ENOUGH_SLOW_RUNS = 3;
    private static final Set<String> SLOW = Set.of("OutOfMemoryError", "it waits");
    private static final int CLAUSE_FUEL = Hooks.RUN_FUEL * 5;

    private final World world;
    private final Program program;
    private final Verdict verdict;
    private final Settings settings;
    private final Contract contract;
    private final LoopClauses loops;
    private final Dice dice;
    private final Constants own;
    private final Constants nearby;
    private final List<Layout.Statics> statics;
    private final Set<Case> unreached;
    private final Map<Class<?>, Boolean> inheriting = new HashMap<>();
    private final boolean mustCover;

    private boolean inMethod;
    private int faults;
    private int slowRuns;

    MethodCheck(World world, MethodDecl method, Verdict verdict, Settings settings) {
        this.world = world;
        this.program = world.program();
        this.verdict = verdict;
        this.settings = settings;
        contract = new Contract(program, method);
        loops = contract.loopClauses();
        Class<?> owner = contract.executable().getDeclaringClass();
        if (!program.initialise(owner)) throw new Inconclusive("its class cannot be initialised");
        dice = new Dice(settings.seed() * 31 + Objects.hash(method.owner(), method.name(), method.parameters().size()));
        own = Constants.of(method.literals());
        nearby = Constants.of(program.declaration(owner).literals());
        statics = program.classesNear(program.declaration(owner).source()).stream().map(Layout.Statics::new).toList();
        unreached = new LinkedHashSet<>(contract.cases());
        mustCover = !inheritsPrecondition();
    }

    void run() {
        int runs = settings.runs();
        Snapshot initial = new Snapshot(statics);
        for (int drawn = 0; drawn < runs * MAX_DRAWS_PER_RUN; drawn++) {
            if (faults >= ENOUGH_FAULTS || slowRuns >= ENOUGH_SLOW_RUNS) break;
            boolean extra = drawn >= runs && verdict.runs >= runs / 2;
            if (extra && unreached.isEmpty() || drawn >= runs && verdict.inconclusive.containsKey("out of fuel")) break;
            try {
                Sandbox.progress();
                runOnce(extra);
            } catch (Inconclusive inconclusive) {
                noteInconclusive(inconclusive.getMessage());
            } catch (VirtualMachineError | LinkageError broken) {
                noteInconclusive(broken.getClass().getSimpleName());
            } finally {
                inMethod = false;
                initial.restore();
            }
        }
        unreached.forEach(each -> verdict.unreached.add(each.line()));
    }

    private void noteInconclusive(String reason) {
        verdict.addInconclusive(reason);
        if (SLOW.contains(reason)) slowRuns++;
    }

    private void runOnce(boolean onlyUnreached) {
        Hooks.refuel(CLAUSE_FUEL);
        Inputs inputs = new Inputs(world, dice, own, nearby);
        Hooks.answerer = new StandIn(world, inputs, () -> inMethod && !loops.isEvaluating());
        statics.forEach(inputs::scramble);
        Call call = new Call(world, contract, inputs, this::inherits, dice.percent(50));
        if (!inputs.keepsInvariants(contract.method().jml().marks().contains("helper") ? call.receiver() : null)) {
            throw new Inconclusive("an input breaks an invariant");
        }
        Hooks.refuel(CLAUSE_FUEL);
        call.enter(inputs);
        if (!contract.isAllowed()) throw new Inconclusive("an input fails the precondition");
        Outcome outcome = null;
        try {
            List<Case> applicable = contract.applicable();
            if (contract.leavesGap(applicable)) {
                if (mustCover) requireOverflow(call);
                if (applicable.isEmpty()) throw new Inconclusive("an input fails the precondition");
            }
            if (onlyUnreached && Collections.disjoint(applicable, unreached)) return;
            outcome = executeWatchingLoops(call);
            if (loops.fault() != null) report(loops.fault(), call, outcome);
            judge(applicable, outcome, inputs);
        } catch (Fault fault) {
            report(fault, call, outcome);
        }
    }

    /** The only inputs that may have no case are those that really overflow, and only under safe arithmetic. */
    private void requireOverflow(Call call) {
        if (!settings.safeArithmetic()) throw new Fault(Fault.Kind.GAP, "no case covers this input");
        Snapshot before = snapshot(call);
        // A contract holds with assertions on and off, so an overflow under either setting counts.
        for (boolean asserting : List.of(true, false)) {
            Hooks.asserting = asserting;
            Overflow.forget();
            try {
                execute(call, before);
            } finally {
                before.restore();
            }
            if (Overflow.happened()) throw new Inconclusive("an input overflows");
        }
        throw new Fault(Fault.Kind.GAP, "no case covers this input, though nothing overflows on it");
    }

    private Snapshot snapshot(Call call) {
        List<Object> roots = call.roots();
        roots.addAll(statics);
        roots.addAll(List.of(Console.OUT, Console.ERR));
        return new Snapshot(roots);
    }

    private Outcome execute(Call call, Snapshot before) {
        Hooks.refuel(Hooks.RUN_FUEL);
        inMethod = true;
        try {
            return call.run(before);
        } finally {
            inMethod = false;
            Hooks.refuel(CLAUSE_FUEL);
        }
    }

    /** A loop clause that failed is a fault even if the run does not end. */
    private Outcome executeWatchingLoops(Call call) {
        Snapshot before = snapshot(call);
        loops.watch(before);
        try {
            return execute(call, before);
        } catch (Inconclusive unfinished) {
            if (loops.fault() == null) throw unfinished;
            before.restore();
            throw loops.fault();
        }
    }

    private void judge(List<Case> applicable, Outcome outcome, Inputs inputs) {
        contract.judge(applicable, outcome);
        List<Object> fresh = freshObjects(outcome);
        fresh.stream()
                .filter(object -> !Layout.isJdk(object.getClass()) && !object.getClass().isArray())
                .forEach(object -> Location.within(object).forEach(contract::requireNonNull));
        verdict.runs++;
        applicable.forEach(unreached::remove);
        if ("exact".equals(verdict.status)) {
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

    private void report(Fault fault, Call call, Outcome outcome) {
        faults++;
        verdict.add(new Verdict.Finding(fault.kind(), fault.getMessage(), call.describe(statics, outcome)));
    }

    /** Whether a receiver of this class runs the declared method, and no override of it. */
    private boolean inherits(Class<?> receiver) {
        Class<?> owner = contract.executable().getDeclaringClass();
        return inheriting.computeIfAbsent(receiver, absent -> Types.hierarchy(receiver).stream()
                .filter(each -> !each.isAssignableFrom(owner))
                .flatMap(this::namesakes)
                .findAny()
                .isEmpty());
    }

    /** The user's precondition on an overridden method may narrow what the cases must cover. */
    private boolean inheritsPrecondition() {
        return contract.executable() instanceof Method method && Types.hierarchy(method.getDeclaringClass()).stream()
                .skip(1)
                .flatMap(this::namesakes)
                .map(program::declaration)
                .anyMatch(decl -> decl != null && !decl.jml().cases().stream().allMatch(decl.jml()::isInferred));
    }

    private Stream<Method> namesakes(Class<?> type) {
        Executable executable = contract.executable();
        return Arrays.stream(type.getDeclaredMethods())
                .filter(each -> each.getName().equals(executable.getName()))
                .filter(each -> Arrays.equals(each.getParameterTypes(), executable.getParameterTypes()));
    }
}
