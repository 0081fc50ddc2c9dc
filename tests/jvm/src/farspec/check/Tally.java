package farspec.check;

import farspec.contract.Fault;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Prints each verdict that needs attention, and sums them all up. */
public final class Tally implements Consumer<Verdict> {
    private final PrintStream out;
    private final boolean verbose;
    private final List<Verdict> verdicts = new ArrayList<>();

    public Tally(PrintStream out, boolean verbose) {
        this.out = out;
        this.verbose = verbose;
    }

    @Override
    public void accept(Verdict verdict) {
        verdicts.add(verdict);
        String title = verdict.path + ":" + verdict.line + " " + verdict.name
                + (verdict.status == null ? "" : " (" + verdict.status + ")");
        String idle = verdict.inconclusive.isEmpty() ? "" : ", inconclusive " + verdict.inconclusive;
        if (verdict.result() == Verdict.Result.FAILED) {
            out.println("FAIL " + title);
            for (Verdict.Finding finding : verdict.findings.values()) {
                out.print((finding.kind().label() + ": " + finding.message()).indent(2) + finding.input().indent(4));
            }
            verdict.text.lines().forEach(line -> out.println("  | " + line));
        } else if (verdict.result() == Verdict.Result.NOT_RUN) {
            out.println("NOT RUN " + title + idle);
        } else if (verbose) {
            out.println("ok " + title + ": " + verdict.runs + " runs" + idle
                    + (verdict.unreached.isEmpty() ? "" : ", unreached cases on lines " + verdict.unreached));
        }
    }

    private long count(Verdict.Result result) {
        return verdicts.stream().filter(verdict -> verdict.result() == result).count();
    }

    /** Prints the closing lines, and tells whether something passed and nothing failed. */
    public boolean close() {
        long passed = count(Verdict.Result.PASSED);
        long failed = count(Verdict.Result.FAILED);
        Map<String, Long> kinds = verdicts.stream()
                .flatMap(verdict -> verdict.findings.keySet().stream())
                .collect(Collectors.groupingBy(Fault.Kind::label, TreeMap::new, Collectors.counting()));
        if (!kinds.isEmpty()) out.println("faults: " + kinds);
        out.printf("%d conclusive runs; %d methods not run; %d cases of passed methods unreached%n",
                verdicts.stream().mapToLong(verdict -> verdict.runs).sum(),
                count(Verdict.Result.NOT_RUN),
                verdicts.stream()
                        .filter(verdict -> verdict.result() == Verdict.Result.PASSED && verdict.runs > 0)
                        .mapToLong(verdict -> verdict.unreached.size())
                        .sum());
        if (passed + failed == 0) out.println("nothing was checked");
        out.println(passed + " passed, " + failed + " failed");
        return passed > 0 && failed == 0;
    }

    public String json() {
        return verdicts.stream().map(Tally::json).collect(Collectors.joining(",\n", "{\"methods\": [\n", "\n]}\n"));
    }

    private static String json(Verdict verdict) {
        Map<String, Object> members = new HashMap<>(Map.of(
                "path", verdict.path,
                "line", verdict.line,
                "name", verdict.name,
                "result", verdict.result().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                "runs", verdict.runs,
                "inconclusive", verdict.inconclusive,
                "unreached", verdict.unreached,
                "faults", verdict.findings.values().stream()
                        .map(each -> Map.of("kind", each.kind().label(),
                                "message", each.message(), "input", each.input()))
                        .toList()));
        members.put("status", verdict.status);
        return Json.write(members);
    }
}
