package farspec.cli;

import farspec.check.Checker;
import farspec.check.Report;
import farspec.check.Settings;
import farspec.check.Tally;
import farspec.generate.Generator;
import farspec.input.Dice;
import farspec.program.Source;
import farspec.replay.RunComparison;
import farspec.runtime.Sandbox;
import farspec.verdict.VerdictCheck;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The commands behind run.sh. */
public final class Main {
    private static final String USAGE = """
            usage: run.sh check [--seed N] [--runs N] [--report FILE] [--classpath PATHS] [--program]
                                [--arithmetic java|safe] [--json FILE] [--verbose] FILE|DIR...
                   run.sh generate [--seed N] [--methods N] [--loops] --out DIR
                   run.sh fuzz --farspec BIN [--seed N] [--methods N] [--loops] [--runs N] [--out DIR]
                               [--json FILE] [--verbose] [-- FARSPEC OPTIONS]
                   run.sh runs --interpreter BIN [--seed N] [--methods N] [--loops] [--runs N] [--out DIR]
                               [--report FILE] [FILE|DIR...]
                   run.sh verdicts --farspec BIN [--seed N] [--methods N] [--loops] [--runs N] [--out DIR]
                                   [--report FILE] [FILE|DIR...]
                   run.sh selftest
                   run.sh lint""";
    private static final String CHECKING = "--seed --runs --json --verbose";
    private static final String GENERATING = "--seed --methods --loops --out";
    private static final int DEFAULT_RUNS = 300;
    private static final int FUZZ_RUNS = 100;
    private static final int REPEATED_RUNS = 6;
    private static final int DEFAULT_METHODS = 200;
    /** The folder of run.sh. */
    private static final Path HOME = Path.of(System.getProperty("check.home"));

    private static final PrintStream OUT = System.out;
    private static final PrintStream ERR = System.err;

    private Main() {}

    /** Exits with 0 if all is well, 1 if the check failed and 2 for a wrong call. */
    public static void main(String[] arguments) {
        int code = 2;
        try {
            code = run(List.of(arguments)) ? 0 : 1;
        } catch (IllegalArgumentException wrongCall) {
            ERR.println(wrongCall.getMessage() + "\n" + USAGE);
        } catch (IOException unreadable) {
            ERR.println(unreadable);
        } catch (InterruptedException | RuntimeException | Error crash) {
            crash.printStackTrace(ERR);
        }
        OUT.flush();
        // Code under test may have started threads.
        System.exit(code);
    }

    private static boolean run(List<String> words) throws IOException, InterruptedException {
        if (words.isEmpty()) throw new IllegalArgumentException("a command is needed");
        List<String> rest = words.subList(1, words.size());
        return switch (words.get(0)) {
            case "check" -> check(Options.parse(rest, CHECKING + " --report --classpath --program --arithmetic"));
            case "generate" -> generate(Options.parse(rest, GENERATING));
            case "fuzz" -> fuzz(Options.parse(rest, CHECKING + " " + GENERATING + " --farspec"));
            case "runs" -> runs(Options.parse(rest, GENERATING + " --runs --interpreter --report"));
            case "verdicts" -> verdicts(Options.parse(rest, GENERATING + " --runs --farspec --report"));
            default -> throw new IllegalArgumentException("unknown command " + words.get(0));
        };
    }

    private static boolean check(Options options) throws IOException, InterruptedException {
        Report report = options.has("--report") ? Report.read(Path.of(options.text("--report"))) : Report.NONE;
        List<Source> sources = options.paths().isEmpty() ? report.annotatedSources() : read(options.paths());
        if (sources.isEmpty()) throw new IllegalArgumentException("no Java file is given");
        Tally tally = new Tally(OUT, options.has("--verbose"));
        Checker checker = checker(options, DEFAULT_RUNS, options.arithmetic(), tally);
        if (options.has("--program")) checker.check(sources, report);
        else for (Source source : sources) checker.check(List.of(source), report);
        return close(tally, options);
    }

    private static boolean generate(Options options) throws IOException {
        OUT.println(generate(options, Path.of(options.text("--out"))).size() + " files written");
        return true;
    }

    private static List<Path> generate(Options options, Path out) throws IOException {
        return Generator.write(HOME.resolve("grammar"), options.number("--seed", 1),
                options.number("--methods", DEFAULT_METHODS), options.has("--loops"), out);
    }

    private static boolean fuzz(Options options) throws IOException, InterruptedException {
        List<String> farspec = new ArrayList<>(List.of(options.text("--farspec")));
        farspec.addAll(options.passedOn());
        Path out = folder(options, "fuzz");
        Tally tally = new Tally(OUT, options.has("--verbose"));
        Fuzz fuzz = new Fuzz(farspec, checker(options, FUZZ_RUNS, options.passedOnArithmetic(), tally), tally);
        fuzz.check(generate(options, out), options.number("--seed", 1));
        OUT.println("statuses: " + fuzz.statuses());
        return close(tally, options);
    }

    /** Without files, it generates some. A report stands in for the interpreter's output. */
    private static boolean runs(Options options) throws IOException, InterruptedException {
        boolean isGiven = !options.paths().isEmpty();
        List<String> paths = isGiven
                ? options.paths() : generate(options, folder(options, "runs")).stream().map(Path::toString).toList();
        String count = String.valueOf(options.number("--runs", REPEATED_RUNS));
        RunComparison comparison = new RunComparison(OUT);
        Sandbox.install();
        for (Source source : read(paths)) {
            comparison.compare(source, isGiven, options.has("--report") ? report(options)
                    : Command.output(0, options.text("--interpreter"), count, source.path()));
        }
        return comparison.close();
    }

    /** Without files, it generates some. A report stands in for farspec's output. */
    private static boolean verdicts(Options options) throws IOException, InterruptedException {
        int seed = options.number("--seed", 1);
        VerdictCheck check = new VerdictCheck(OUT, new Settings(seed, options.number("--runs", FUZZ_RUNS), false));
        Verdicts verdicts = new Verdicts(check);
        Sandbox.install();
        for (Source source : read(options.paths())) {
            if (options.has("--report")) verdicts.judge(source, report(options));
            else verdicts.check(options.text("--farspec"), Path.of(source.path()));
        }
        Dice dice = new Dice(seed);
        for (Path file : options.paths().isEmpty() ? generate(options, folder(options, "verdicts")) : List.<Path>of()) {
            verdicts.annotateAndCheck(options.text("--farspec"), file, dice);
        }
        return check.close();
    }

    private static String report(Options options) throws IOException {
        return Files.readString(Path.of(options.text("--report")));
    }

    private static Path folder(Options options, String name) {
        return options.has("--out")
                ? Path.of(options.text("--out")) : HOME.resolve("../../target/jvm").resolve(name).normalize();
    }

    private static Checker checker(Options options, int runs, String arithmetic, Tally tally) throws IOException {
        if (!arithmetic.matches("java|safe")) throw new IllegalArgumentException("--arithmetic is java or safe");
        List<Path> classpath = options.has("--classpath")
                ? Arrays.stream(options.text("--classpath").split(File.pathSeparator)).map(Path::of).toList()
                : List.of();
        Sandbox.install();
        Settings settings =
                new Settings(options.number("--seed", 1), options.number("--runs", runs), arithmetic.equals("safe"));
        return new Checker(classpath, settings, tally);
    }

    private static boolean close(Tally tally, Options options) throws IOException {
        if (options.has("--json")) Files.writeString(Path.of(options.text("--json")), tally.json());
        return tally.close();
    }

    private static List<Source> read(List<String> paths) throws IOException {
        List<Source> sources = new ArrayList<>();
        for (String path : paths) {
            try (Stream<Path> below = Files.walk(Path.of(path))) {
                for (Path file : below.filter(each -> each.toString().endsWith(".java")).sorted().toList()) {
                    if (!file.endsWith("module-info.java")) sources.add(Source.read(file));
                }
            }
        }
        return sources;
    }
}
