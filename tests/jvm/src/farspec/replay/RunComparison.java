package farspec.replay;

import farspec.check.Call;
import farspec.check.Json;
import farspec.contract.Outcome;
import farspec.input.World;
import farspec.program.Javac;
import farspec.program.MethodDecl;
import farspec.program.Program;
import farspec.program.Source;
import farspec.runtime.Hooks;
import farspec.runtime.Inconclusive;
import farspec.runtime.Sandbox;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;

/** Repeats the interpreter's runs on the JVM, and compares how they end. */
public final class RunComparison {
    /** The interpreter's run has ended, so the JVM's has fuel to spare. */
    private static final int FUEL = Hooks.RUN_FUEL * 100;
    private static final int SHOWN_REASONS = 12;

    private final Javac javac = new Javac(List.of(), false);
    private final PrintStream out;
    private final Counts stops = new Counts();
    private final Counts unrepeated = new Counts();
    private int methods;
    private int runs;
    private int passed;
    private int failed;

    public RunComparison(PrintStream out) throws IOException {
        this.out = out;
    }

    /**
     * Compares the runs of one file.
     *
     * @param mustRun whether a method fails if no run is conclusive, unless its comment says {@code // expect: stop}
     * @param reported a line of JSON for each method
     */
    public void compare(Source source, boolean mustRun, String reported) throws IOException, InterruptedException {
        try {
            Program program = javac.compile(List.of(source));
            for (String line : reported.lines().toList()) compare(program, Json.parse(line), mustRun);
        } catch (Javac.Failure failure) {
            throw new IOException(failure.getMessage());
        }
    }

    private void compare(Program program, Json reported, boolean mustRun) throws InterruptedException {
        int line = Integer.parseInt(reported.get("line").text());
        String title = reported.get("path").text() + ":" + line + " " + reported.get("method").text();
        MethodDecl method = State.find(program, reported.get("class").text(), reported.get("method").text(), line);
        methods++;
        if (method == null) {
            unrepeated.add("its class or its body has no name in the source");
            return;
        }
        int before = runs;
        String fault = null;
        String stop = "";
        for (Json run : reported.get("runs").items()) {
            if (!run.get("stop").isNull()) stops.add(stop = run.get("stop").text());
            else if (fault == null) fault = inSandbox(program, method, run);
        }
        boolean alwaysStops = reported.get("runs").items().stream().noneMatch(run -> run.get("stop").isNull());
        if (fault == null && mustRun && alwaysStops != method.text().contains("// expect: stop")) {
            fault = alwaysStops ? "no run is conclusive: " + stop : "a run does not stop";
        }
        if (fault != null) {
            failed++;
            out.print("FAIL " + title + "\n" + fault.indent(2));
            method.text().lines().forEach(each -> out.println("  | " + each));
        } else if (runs > before) {
            passed++;
        }
    }

    /** The disagreement, or null. */
    private String inSandbox(Program program, MethodDecl method, Json run) throws InterruptedException {
        String fault;
        try {
            fault = Sandbox.run(() -> repeat(program.reload(Set.of()), method, run));
        } catch (ExecutionException broken) {
            if (broken.getCause() instanceof Inconclusive why && !why.getMessage().equals(Hooks.OUT_OF_FUEL)) {
                unrepeated.add(why.getMessage());
                return null;
            }
            fault = "the run cannot be repeated: " + broken.getCause();
        }
        runs++;
        return fault == null ? null : fault + "\nwith " + State.describe(run.get("inputs"))
                + "\nthe interpreter threw " + run.get("thrown").text() + ", and left "
                + State.describe(run.get("after"));
    }

    private static String repeat(Program program, MethodDecl method, Json run) {
        Sandbox.progress();
        World world = new World(program);
        PrintStream console = System.out;
        PrintStream errors = System.err;
        ByteArrayOutputStream printed = new ByteArrayOutputStream();
        State state;
        Outcome outcome;
        try {
            state = new State(world, method, run.get("inputs"));
            System.setOut(new PrintStream(printed, true, StandardCharsets.UTF_8));
            Hooks.refuel(FUEL);
            outcome = Call.invoke(world, program.executable(method), state.receiver(), state.arguments());
        } finally {
            System.setOut(console);
            System.setErr(errors);
        }
        Hooks.requireUnspoiled(null);
        Throwable thrown = outcome.thrown();
        Json expected = run.get("thrown");
        if (thrown == null ? !expected.isNull() : !Vocabulary.isCalled(thrown.getClass().getName(), expected.text())) {
            return thrown == null ? "the JVM returns" : "the JVM throws " + thrown.getClass().getName();
        }
        // Neither side can write a lone surrogate.
        String output = printed.toString(StandardCharsets.UTF_8);
        if (!output.equals(run.get("output").text().replace('\uFFFD', '?'))) {
            return "the JVM prints\n" + output + "\nand the interpreter\n" + run.get("output").text();
        }
        String difference = state.difference(run.get("after"), outcome.result());
        return difference == null ? null : "on the JVM " + difference;
    }

    /** Prints the closing lines, and tells whether something passed and nothing failed. */
    public boolean close() {
        stops.print(out, "runs that the interpreter stopped", SHOWN_REASONS);
        unrepeated.print(out, "not repeated on the JVM", SHOWN_REASONS);
        out.printf("%d of %d methods had a conclusive run; %d runs compared%n", passed + failed, methods, runs);
        out.println(passed + " passed, " + failed + " failed");
        return passed > 0 && failed == 0;
    }
}
