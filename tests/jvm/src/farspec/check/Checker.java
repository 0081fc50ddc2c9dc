package farspec.check;

import farspec.contract.Assumptions;
import farspec.contract.Fault;
import farspec.input.World;
import farspec.jml.Annotations;
import farspec.jml.Unreadable;
import farspec.program.Javac;
import farspec.program.MethodDecl;
import farspec.program.Program;
import farspec.program.Source;
import farspec.runtime.Inconclusive;
import farspec.runtime.Sandbox;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Compiles programs and checks each method that has something to check. */
public final class Checker {
    /** Loading a program is slow, so only one run in this many has freshly loaded classes. */
    private static final int RUNS_PER_FIRST_USE = 20;

    private final Javac javac;
    private final Settings settings;
    private final Consumer<Verdict> verdicts;

    public Checker(List<Path> classpath, Settings settings, Consumer<Verdict> verdicts) throws IOException {
        this.javac = new Javac(classpath, settings.safeArithmetic());
        this.settings = settings;
        this.verdicts = verdicts;
    }

    public void check(List<Source> sources, Report report) throws IOException, InterruptedException {
        Program program;
        try {
            program = javac.compile(sources);
        } catch (Javac.Failure failure) {
            verdicts.accept(Verdict.ofFile(sources.get(0), Fault.Kind.COMPILE, failure.getMessage()));
            return;
        }
        World world = new World(program);
        List<Subject> subjects = new ArrayList<>();
        for (Source source : sources) {
            List<MethodDecl> methods = program.classes().stream()
                    .filter(decl -> decl.source() == source)
                    .flatMap(decl -> decl.methods().stream())
                    .filter(MethodDecl::hasBody)
                    .sorted(Comparator.comparingInt(MethodDecl::id))
                    .toList();
            methods.forEach(method -> subjects.add(new Subject(source, method, report.entry(source, method, methods))));
        }
        subjects.forEach(Subject::addReportedContract);
        for (Subject subject : subjects) {
            if (!makesClaim(subject.method(), subject.status())) continue;
            List<Assumptions.Assumed> assumed =
                    subjects.stream().map(subject::assumed).filter(Objects::nonNull).toList();
            verdicts.accept(check(world, subject, assumed));
        }
    }

    /** A method that farspec analysed is checked even if it has no JML, since JML's non-null defaults apply to it. */
    private static boolean makesClaim(MethodDecl method, String status) {
        Annotations jml = method.jml();
        return !jml.cases().isEmpty() || !jml.problems().isEmpty() || !method.loops().isEmpty()
                || method.isPure() || jml.marks().contains("non_null")
                || status != null && !status.equals("error") && !status.equals("refused");
    }

    private Verdict check(World world, Subject subject, List<Assumptions.Assumed> assumed)
            throws InterruptedException {
        MethodDecl method = subject.method();
        String name = method.className() + "." + method.writtenName();
        Verdict verdict = new Verdict(subject.source().path(), method.line(), name, method.text(), subject.status());
        try {
            Sandbox.run(Executors.callable(() -> run(world, subject, assumed, verdict)));
        } catch (Inconclusive hung) {
            verdict.addInconclusive(hung.getMessage());
        } catch (ExecutionException failed) {
            note(failed.getCause(), verdict);
        }
        verdict.applyExpectation(method.text());
        return verdict;
    }

    /** A static initialiser runs once, so each run that is to see one needs the program loaded anew. */
    private void run(World world, Subject subject, List<Assumptions.Assumed> assumed, Verdict verdict) {
        new MethodCheck(world, subject, assumed, verdict, settings).run();
        Set<String> uninitialised = FirstUse.classes(world.program(), subject.method());
        if (uninitialised.isEmpty()) return;
        for (int run = 1; run <= Math.max(1, settings.runs() / RUNS_PER_FIRST_USE); run++) {
            World fresh = new World(world.program().reload(uninitialised));
            Settings reseeded = new Settings(settings.seed() + run, 1, settings.safeArithmetic());
            new MethodCheck(fresh, subject, assumed, verdict, reseeded).runFirstUse();
        }
    }

    private static void note(Throwable problem, Verdict verdict) {
        if (problem instanceof Inconclusive || problem instanceof LinkageError) {
            verdict.addInconclusive(problem.getMessage());
        } else if (problem instanceof Fault fault) {
            verdict.add(new Verdict.Finding(fault.kind(), fault.getMessage(), ""));
        } else if (problem instanceof Unreadable) {
            verdict.add(new Verdict.Finding(Fault.Kind.UNREADABLE, problem.getMessage(), ""));
        } else {
            String trace = Arrays.stream(problem.getStackTrace()).map(frame -> "at " + frame)
                    .collect(Collectors.joining("\n"));
            verdict.add(new Verdict.Finding(Fault.Kind.CRASH, "the check itself threw " + problem, trace));
        }
    }
}
