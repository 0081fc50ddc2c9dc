package farspec.verdict;

import farspec.check.Call;
import farspec.contract.Contract;
import farspec.contract.Outcome;
import farspec.heap.Layout;
import farspec.heap.Snapshot;
import farspec.heap.Transition;
import farspec.input.World;
import farspec.program.MethodDecl;
import farspec.program.Program;
import farspec.runtime.Activation;
import farspec.runtime.Hooks;
import farspec.runtime.Inconclusive;
import farspec.runtime.Sandbox;
import farspec.runtime.Writes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs one method of a loaded program, and finds which of its obligations each run breaks. */
final class Trial {
    static final int CLAUSE_FUEL = Hooks.RUN_FUEL * 5;
    static final String NOT_ALLOWED = "the input fails the precondition, an invariant or a null default";

    private final World world;
    private final Excerpts jml;
    private final Map<Integer, Callee> callees;
    private final List<Contract> preconditions;
    private final Map<Obligation, Judge> judges = new LinkedHashMap<>();
    private final List<Layout.Statics> statics;
    private final List<Layout.Statics> watched = new ArrayList<>(List.of(new Layout.Statics(System.class)));
    private Snapshot before;
    private String unfinished;

    /** It initialises the classes of the file, except those that the program leaves to their first use. */
    Trial(World world, MethodDecl method) {
        Program program = world.program();
        this.world = world;
        jml = new Excerpts(program, method);
        callees = Callee.all(program);
        preconditions = jml.preconditions();
        program.onInitialisation(type -> {
            watched.add(new Layout.Statics(type));
            if (before != null) before.add(List.of(watched.get(watched.size() - 1)));
        });
        statics = program.classesNear(program.declaration(program.find(method.owner())).source()).stream()
                .map(Layout.Statics::new).toList();
        watched.addAll(statics);
    }

    /** Tells whether the JVM can judge this kind of obligation. */
    boolean add(Obligation duty) {
        Judge judge = Judge.of(duty, jml);
        if (judge != null) judges.put(duty, judge);
        return judge != null;
    }

    Excerpts jml() {
        return jml;
    }

    List<Layout.Statics> statics() {
        return statics;
    }

    /** A copy of the static fields, and of the standard streams. */
    Snapshot saveStatics() {
        return new Snapshot(watched);
    }

    /** Why the last run was cut short; null if it ended. */
    String unfinished() {
        return unfinished;
    }

    /** Each obligation that the run breaks, with how. For {@code mayBe}, see {@link Judge#breach}. */
    Map<Obligation, String> run(Object receiver, List<Object> arguments, int fuel, boolean mayBe) {
        Sandbox.progress();
        Hooks.refuel(CLAUSE_FUEL);
        Hooks.asserting = true;
        preconditions.forEach(each -> each.enter(receiver, arguments));
        if (!preconditions.isEmpty() && preconditions.stream().noneMatch(Contract::isAllowed)) {
            throw new Inconclusive(NOT_ALLOWED);
        }
        before = new Snapshot(arguments);
        before.add(watched);
        if (receiver != null) before.add(List.of(receiver));
        Trace trace = new Trace(jml, callees, receiver, arguments, before);
        judges.values().forEach(judge -> judge.start(trace));
        Outcome outcome = execute(trace, receiver, fuel, mayBe);
        Map<Obligation, String> broken = new LinkedHashMap<>();
        judges.forEach((duty, judge) -> {
            Hooks.refuel(CLAUSE_FUEL);
            String breach = judge.breach(trace, outcome, mayBe);
            if (breach != null) broken.put(duty, breach);
        });
        return broken;
    }

    /** Puts back what the last run changed, so that its input can be shown. */
    void undo() {
        before.restore();
    }

    /** Null if the run is cut short. A replay may end in the error of a class's first use. */
    private Outcome execute(Trace trace, Object receiver, int fuel, boolean isReplay) {
        Hooks.Observer all = (method, self, arguments) -> {
            Activation watchers = trace.enter(method, self, arguments);
            for (Judge judge : judges.values()) watchers = watchers.and(judge.enter(method, self, arguments));
            return watchers;
        };
        Hooks.refuel(fuel);
        Writes.listener = trace;
        unfinished = null;
        try {
            Outcome ended = Hooks.observe(all,
                    () -> Call.invoke(world, world.program().executable(jml.method()), receiver, trace.arguments()));
            Hooks.requireUnspoiled(isReplay && ended.thrown() instanceof LinkageError ? null : ended.thrown());
            return new Outcome(ended.result(), ended.thrown(), new Transition(before));
        } catch (Inconclusive cut) {
            unfinished = cut.getMessage();
            return null;
        } finally {
            Writes.listener = null;
        }
    }
}
