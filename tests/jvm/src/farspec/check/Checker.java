package farspec.check;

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
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Compiles programs and checks each method that has something to check. */
public final class Checker {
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
        for (Source source : sources) {
            List<MethodDecl> methods = program.classes().stream()
                    .filter(decl -> decl.source() == source)
                    .flatMap(decl -> decl.methods().stream())
                    .filter(MethodDecl::hasBody)
                    .sorted(Comparator.comparingInt(MethodDecl::id))
                    .toList();
            for (MethodDecl method : methods) {
                String status = report.status(source, method, methods);
                if (makesClaim(method, status)) verdicts.accept(check(world, source, method, status));
            }
        }
    }

    /** A method that farspec analysed is checked even if it has no JML, since JML's non-null defaults apply to it. */
    private static boolean makesClaim(MethodDecl method, String status) {
        Annotations jml = method.jml();
        return !jml.cases().isEmpty() || !jml.problems().isEmpty() || !method.loops().isEmpty()
                || method.isPure() || jml.marks().contains("non_null")
                || status != null && !status.equals("error") && !status.equals("refused");
    }

    private Verdict check(World world, Source source, MethodDecl method, String status) throws InterruptedException {
        String name = method.className() + "." + method.writtenName();
        Verdict verdict = new Verdict(source.path(), method.line(), name, method.text(), status);
        try {
            Sandbox.run(Executors.callable(() -> new MethodCheck(world, method, verdict, settings).run()));
        } catch (Inconclusive hung) {
            verdict.addInconclusive(hung.getMessage());
        } catch (ExecutionException failed) {
            note(failed.getCause(), verdict);
        }
        verdict.applyExpectation(method.text());
        return verdict;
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
