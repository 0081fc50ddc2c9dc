package farspec.cli;

import farspec.check.Checker;
import farspec.check.Report;
import farspec.check.Tally;
import farspec.check.Verdict;
import farspec.contract.Fault;
import farspec.generate.Mistakes;
import farspec.input.Dice;
import farspec.program.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

/** Runs farspec on generated files, and checks what it prints. */
final class Fuzz {
    private static final int TIMEOUT_SECONDS = 300;
    private static final int FILES_PER_EDITED_FILE = 4;
    private static final int SHOWN_ERROR_LINES = 8;

    private final List<String> farspec;
    private final Checker checker;
    private final Tally tally;
    private final Map<String, Integer> statuses = new TreeMap<>();

    /** The command is farspec with its options. */
    Fuzz(List<String> farspec, Checker checker, Tally tally) {
        this.farspec = farspec;
        this.checker = checker;
        this.tally = tally;
    }

    Map<String, Integer> statuses() {
        return statuses;
    }

    /** Some outputs are given to farspec again with mistakes put in, as JML that a user might have written. */
    void check(List<Path> files, int seed) throws IOException, InterruptedException {
        for (int i = 0; i < files.size(); i++) {
            Path file = files.get(i);
            Report report = check(file);
            if (i % FILES_PER_EDITED_FILE != 0 || report.files().size() != 1) continue;
            Dice dice = new Dice((long) seed << Integer.SIZE | i);
            String edited = Mistakes.insert(report.files().get(0).annotated(), dice);
            Path folder = Files.createDirectories(file.resolveSibling("edited"));
            check(Files.writeString(folder.resolve(file.getFileName()), edited));
        }
    }

    /** Leaves the annotated file in a folder beside the given one. */
    private Report check(Path file) throws IOException, InterruptedException {
        Path folder = Files.createDirectories(file.resolveSibling("annotated"));
        Path json = folder.resolve(file.getFileName() + ".json");
        Path errors = folder.resolve(file.getFileName() + ".stderr");
        String trouble = run(file, json, errors);
        Report report = Report.NONE;
        try {
            report = Report.read(json);
        } catch (IllegalArgumentException malformed) {
            if (trouble == null) trouble = "its report is malformed: " + malformed.getMessage();
        }
        if (trouble == null && report.files().size() != 1) trouble = "its report does not have one file";
        if (trouble != null) {
            String said =
                    Files.readAllLines(errors).stream().limit(SHOWN_ERROR_LINES).collect(Collectors.joining("\n"));
            tally.accept(Verdict.ofFile(Source.read(file), Fault.Kind.CRASH, "farspec: " + trouble + "\n" + said));
        }
        for (Report.File answered : report.files()) {
            answered.methods().forEach(method -> statuses.merge(method.status(), 1, Integer::sum));
            Path annotated = Files.writeString(folder.resolve(file.getFileName()), answered.annotated());
            checker.check(List.of(Source.read(annotated)), report);
        }
        return report;
    }

    /** What went wrong, or null. Generated files are valid Java, so even an error in the input is farspec's fault. */
    private String run(Path file, Path json, Path errors) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(farspec);
        command.addAll(List.of("--format", "json", file.toString()));
        Process process =
                new ProcessBuilder(command).redirectOutput(json.toFile()).redirectError(errors.toFile()).start();
        if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
            process.destroyForcibly().waitFor();
            return "it did not end in " + TIMEOUT_SECONDS + " s";
        }
        return process.exitValue() == 0 ? null : "it exited with " + process.exitValue();
    }
}
