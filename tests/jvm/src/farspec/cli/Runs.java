package farspec.cli;

import farspec.check.Json;
import farspec.program.Javac;
import farspec.program.Program;
import farspec.program.Source;
import farspec.replay.RunComparison;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Has the interpreter run the methods of a file, and hands its runs to the comparison. */
final class Runs {
    private final Javac javac = new Javac(List.of(), false);
    private final String interpreter;
    private final int count;
    private final RunComparison comparison;

    /** The interpreter is the program of the example {@code runs}, and the count is that of runs for each method. */
    Runs(String interpreter, int count, RunComparison comparison) throws IOException {
        this.interpreter = interpreter;
        this.count = count;
        this.comparison = comparison;
    }

    void compare(Source source, boolean mustRun) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(interpreter, String.valueOf(count), source.path())
                .redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String reported = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) throw new IOException("the interpreter failed on " + source.path());
        Program program;
        try {
            program = javac.compile(List.of(source));
        } catch (Javac.Failure failure) {
            throw new IOException(failure.getMessage());
        }
        for (String line : reported.lines().toList()) comparison.compare(program, Json.parse(line), mustRun);
    }
}
