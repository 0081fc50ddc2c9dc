package farspec.check;

import farspec.contract.Fault;
import farspec.program.Source;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What the check found out about one method, or about a file that could not be checked. */
public final class Verdict {
    /** A fault, with the input that shows it if there is one. */
    public record Finding(Fault.Kind kind, String message, String input) {}

    public enum Result { PASSED, FAILED, NOT_RUN }

    private static final Pattern EXPECTATION = Pattern.compile("// expect: ([a-z, -]+)");

    final String path;
    final int line;
    final String name;
    final String text;
    /** From farspec's report; null without one. */
    final String status;
    /** For each kind of fault, the finding with the shortest input. */
    final Map<Fault.Kind, Finding> findings = new EnumMap<>(Fault.Kind.class);
    /** Why runs were inconclusive, and how often. */
    final Map<String, Integer> inconclusive = new TreeMap<>();
    /** The lines of the cases that no conclusive run met. */
    final List<Integer> unreached = new ArrayList<>();
    int runs;
    private boolean metExpectation;

    Verdict(String path, int line, String name, String text, String status) {
        this.path = path;
        this.line = line;
        this.name = name;
        this.text = text;
        this.status = status;
    }

    /** A fault of a whole file. The file may expect it, with {@code // expect: compile}. */
    public static Verdict ofFile(Source source, Fault.Kind kind, String message) {
        Verdict verdict = new Verdict(source.path(), 1, "the file", "", null);
        verdict.add(new Finding(kind, message, ""));
        if (source.text().contains("// expect: " + kind.label())) verdict.applyExpectation(source.text());
        return verdict;
    }

    void add(Finding finding) {
        findings.merge(finding.kind(), finding, (old, now) -> now.input().length() < old.input().length() ? now : old);
    }

    void addInconclusive(String reason) {
        inconclusive.merge(reason, 1, Integer::sum);
    }

    /** Applies a comment {@code // expect: frame, gap}: the method passes only if just those faults were found. */
    void applyExpectation(String source) {
        Matcher comment = EXPECTATION.matcher(source);
        if (!comment.find()) return;
        metExpectation = true;
        for (String label : comment.group(1).strip().split(",\\s*")) {
            boolean met = label.equals("not-run")
                    ? runs == 0
                    : findings.keySet().removeIf(kind -> kind.label().equals(label));
            if (!met) add(new Finding(Fault.Kind.MISSED, "expected but not found: " + label, ""));
        }
    }

    public Result result() {
        if (!findings.isEmpty()) return Result.FAILED;
        return runs > 0 || metExpectation ? Result.PASSED : Result.NOT_RUN;
    }
}
