package farspec.verdict;

import farspec.check.Call;
import farspec.check.FirstUse;
import farspec.check.Json;
import farspec.check.Settings;
import farspec.contract.Contract;
import farspec.contract.Fault;
import farspec.heap.Layout;
import farspec.heap.Snapshot;
import farspec.input.Constants;
import farspec.input.Dice;
import farspec.input.Inputs;
import farspec.input.StandIn;
import farspec.input.World;
import farspec.program.MethodDecl;
import farspec.program.Program;
import farspec.replay.Counts;
import farspec.replay.State;
import farspec.runtime.Hooks;
import farspec.runtime.Inconclusive;
import farspec.runtime.Sandbox;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.function.Predicate;

/** Holds the verdicts of {@code farspec --check} against the JVM. */
public final class VerdictCheck {
    private static final int REPLAY_FUEL = Hooks.RUN_FUEL * 100;
    private static final int SHOWN_REASONS = 20;

    private final PrintStream out;
    private final Settings settings;
    private final Counts verdicts = new Counts();
    private final Counts unjudged = new Counts();
    private String path;
    private int methods;
    private int confirmed;
    private int upheld;
    private int failed;

    public VerdictCheck(PrintStream out, Settings settings) {
        this.out = out;
        this.settings = settings;
    }

    /** The program must record its writes. The JSON is the report's entry for its one file. */
    public void check(Program program, Json file) throws InterruptedException {
        path = file.get("path").text();
        World world = new World(program);
        Map<Integer, List<Obligation>> byMethod = new LinkedHashMap<>();
        for (Obligation duty : file.get("obligations").items().stream().map(Obligation::read).toList()) {
            verdicts.add(duty.verdict()
                    + (duty.verdict().equals("proved") && !duty.isCertain() ? " on an assumption" : ""));
            MethodDecl method = State.find(program, duty.className(), duty.method(), duty.line());
            if (method != null) byMethod.computeIfAbsent(method.id(), absent -> new ArrayList<>()).add(duty);
            else if (duty.isRefuted() || duty.isCertain()) skip(duty, "its method is not written out");
        }
        for (List<Obligation> duties : byMethod.values()) {
            MethodDecl method =
                    State.find(program, duties.get(0).className(), duties.get(0).method(), duties.get(0).line());
            methods++;
            for (Obligation duty : duties) {
                if (duty.isRefuted()) inSandbox(method, List.of(duty), () -> replay(program, method, duty));
            }
            List<Obligation> certain = new ArrayList<>(duties.stream().filter(Obligation::isCertain).toList());
            skipUnless(certain, duty -> duties.stream().filter(duty::isLike).allMatch(Obligation::isCertain),
                    "it shares its line with one that is not proved");
            if (!certain.isEmpty()) inSandbox(method, certain, () -> test(world, method, certain));
        }
    }

    private void inSandbox(MethodDecl method, List<Obligation> duties, Runnable check) throws InterruptedException {
        try {
            Sandbox.run(Executors.callable(check));
        } catch (Inconclusive hung) {
            duties.forEach(duty -> skip(duty, hung.getMessage()));
        } catch (ExecutionException broken) {
            Throwable cause = broken.getCause();
            if (cause instanceof Inconclusive) duties.forEach(duty -> skip(duty, cause.getMessage()));
            else fail(method, duties.get(0), "the JVM cannot judge it: "
                    + (cause instanceof Fault ? cause.getMessage() : cause));
        }
    }

    /** The counter-example must be an allowed input, on which that very obligation breaks. */
    private void replay(Program program, MethodDecl method, Obligation duty) {
        World world = new World(program.reload(FirstUse.classes(program, method)));
        Trial trial = new Trial(world, method);
        if (!trial.add(duty)) throw new Inconclusive("no judge for its kind");
        Snapshot initial = trial.saveStatics();
        String input = "\nwith " + State.describe(duty.counterexample());
        try {
            State state = new State(world, method, duty.counterexample());
            if (passesNull(method, state.arguments()) || state.hasForbiddenNull()
                    || !keepsInvariants(world, method, state)) {
                throw new Inconclusive(Trial.NOT_ALLOWED);
            }
            if (!trial.run(state.receiver(), state.arguments(), REPLAY_FUEL, true).isEmpty()) confirmed++;
            else if (trial.unfinished() != null) skip(duty, trial.unfinished());
            else fail(method, duty, "the JVM's run does not break it" + input);
        } catch (Inconclusive stopped) {
            if (!stopped.getMessage().equals(Trial.NOT_ALLOWED)) throw stopped;
            fail(method, duty, stopped.getMessage() + input);
        } finally {
            initial.restore();
        }
    }

    /** Those of the method's class, its receiver and its arguments. A helper assumes none. */
    private static boolean keepsInvariants(World world, MethodDecl method, State state) {
        if (method.jml().marks().contains("helper")) return true;
        List<Object> owners = new ArrayList<>(state.arguments());
        owners.add(state.receiver());
        owners.add(new Layout.Statics(world.program().find(method.owner())));
        Hooks.refuel(Trial.CLAUSE_FUEL);
        return owners.stream().allMatch(each -> each == null || world.invariants().holdFor(each));
    }

    private static boolean passesNull(MethodDecl method, List<Object> arguments) {
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i) == null && !method.parameters().get(i).nullable()) {
                return !method.name().equals("equals");
            }
        }
        return false;
    }

    /** No random run may break any of these. */
    private void test(World world, MethodDecl method, List<Obligation> duties) {
        Trial trial = new Trial(world, method);
        skipUnless(duties, trial::add, "no judge for its kind");
        Contract bare = trial.jml().bare(false);
        Class<?> owner = bare.executable().getDeclaringClass();
        if (!world.program().initialise(owner)) throw new Inconclusive("its class cannot be initialised");
        if (bare.executable().getParameterCount() != method.parameters().size()) {
            throw new Inconclusive("it has hidden parameters");
        }
        Dice dice = new Dice(settings.seed() * 31 + Objects.hash(method.owner(), method.name()));
        Constants own = Constants.of(method.literals());
        Constants nearby = Constants.of(world.program().declaration(owner).literals());
        Snapshot initial = trial.saveStatics();
        int ended = 0;
        for (int run = 0; run < settings.runs() && !duties.isEmpty(); run++) {
            try {
                Hooks.refuel(Trial.CLAUSE_FUEL);
                Inputs inputs = new Inputs(world, dice, own, nearby);
                Hooks.answerer = new StandIn(world, inputs);
                trial.statics().forEach(inputs::scramble);
                Call call = new Call(world, bare, inputs, type -> Call.inherits(type, bare.executable()), true);
                if (!inputs.keepsInvariants(null)) continue;
                Map<Obligation, String> broken = trial.run(call.receiver(), call.arguments(), Hooks.RUN_FUEL, false);
                if (trial.unfinished() == null) ended++;
                broken.keySet().retainAll(duties);
                duties.removeAll(broken.keySet());
                if (!broken.isEmpty()) trial.undo();
                broken.forEach((duty, how) -> fail(method, duty, how + "\n" + call.describe(trial.statics(), null)));
            } catch (Inconclusive | VirtualMachineError | LinkageError unusable) {
                // The next input may do.
            } finally {
                initial.restore();
            }
        }
        if (ended == 0) throw new Inconclusive("no random input is allowed and ends");
        upheld += duties.size();
    }

    private void skipUnless(List<Obligation> duties, Predicate<Obligation> stays, String why) {
        for (Obligation duty : List.copyOf(duties)) {
            if (!stays.test(duty) && duties.remove(duty)) skip(duty, why);
        }
    }

    private void skip(Obligation duty, String why) {
        unjudged.add(duty.verdict() + " " + duty.kind() + ": " + why);
    }

    private void fail(MethodDecl method, Obligation duty, String why) {
        failed++;
        out.printf("FAIL %s:%d %s: %s %s: %s%n", path, duty.line(), duty.method(), duty.verdict(), duty.kind(),
                duty.text());
        out.print((why + "\nfarspec: " + duty.message()).indent(2));
        method.text().lines().forEach(line -> out.println("  | " + line));
    }

    /** Prints the closing lines, and tells whether both verdicts were met and none was wrong. */
    public boolean close() {
        verdicts.print(out, "obligations of " + methods + " methods", SHOWN_REASONS);
        unjudged.print(out, "verdicts that the JVM cannot judge", SHOWN_REASONS);
        out.println(confirmed + " refutations confirmed; " + upheld + " proofs not contradicted");
        out.println(confirmed + upheld + " passed, " + failed + " failed");
        return confirmed > 0 && upheld > 0 && failed == 0;
    }
}
