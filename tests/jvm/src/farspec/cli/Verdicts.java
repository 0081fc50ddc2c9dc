package farspec.cli;

import farspec.check.Json;
import farspec.check.Report;
import farspec.generate.Mistakes;
import farspec.input.Dice;
import farspec.program.Javac;
import farspec.program.Source;
import farspec.verdict.VerdictCheck;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Has farspec check true and altered contracts, and hands its verdicts to the JVM. */
final class Verdicts {
    private final Javac javac = new Javac(List.of(), false);
    private final VerdictCheck check;

    Verdicts(VerdictCheck check) throws IOException {
        this.check = check;
    }

    /** Annotates a generated file, and checks that output and an altered copy. Both stay in folders beside it. */
    void annotateAndCheck(String farspec, Path file, Dice dice) throws IOException, InterruptedException {
        Path annotated = Files.createDirectories(file.resolveSibling("annotated")).resolve(file.getFileName());
        Path edited = Files.createDirectories(file.resolveSibling("edited")).resolve(file.getFileName());
        Path report = Files.writeString(Path.of(annotated + ".json"),
                Command.output(0, farspec, "--format", "json", file.toString()));
        String text = Report.read(report).files().get(0).annotated();
        check(farspec, Files.writeString(annotated, text));
        check(farspec, Files.writeString(edited, Mistakes.insert(text, dice)));
    }

    void check(String farspec, Path file) throws IOException, InterruptedException {
        judge(Source.read(file), Command.output(1, farspec, "--check", "--format", "json", file.toString()));
    }

    void judge(Source source, String report) throws IOException, InterruptedException {
        Json file = Json.parse(report).get("files").items().get(0);
        try {
            check.check(javac.compile(List.of(source)).recordingWrites(), file);
        } catch (Javac.Failure failure) {
            throw new IOException(failure.getMessage());
        }
    }
}
