package farspec.verdict;

import farspec.check.Json;
import farspec.jml.Clause;

/**
 * One line of {@code farspec --check}.
 *
 * @param counterexample the input of a run that breaks it, if it is refuted
 */
record Obligation(String className, String method, String kind, String text, int line, String verdict,
        String message, Json counterexample) {
    static Obligation read(Json json) {
        return new Obligation(json.get("class").text(), json.get("method").text(), json.get("kind").text(),
                json.get("text").text(), Integer.parseInt(json.get("line").text()), json.get("verdict").text(),
                json.get("message").text(), json.get("counterexample"));
    }

    boolean isRefuted() {
        return verdict.equals("refuted");
    }

    /** Whether it is proved, and rests on nothing that is not. */
    boolean isCertain() {
        return verdict.equals("proved") && !message.contains("It assumes");
    }

    /** Whether the text is that of the clause, with or without its keyword. */
    boolean quotes(Clause clause) {
        String own = compact(text);
        return own.equals(compact(clause.text())) || own.equals(compact(clause.text().replaceFirst("\\w+", "")));
    }

    private static String compact(String clause) {
        return clause.replaceAll("//@|[\\s@;]", "");
    }

    /** Whether a run on the JVM cannot tell the two apart. */
    boolean isLike(Obligation other) {
        return kind.equals(other.kind) && switch (kind) {
            case "measured_by" -> true;
            case "null", "precondition", "normal_behavior", "exceptional_behavior" -> line == other.line;
            default -> line == other.line && text.equals(other.text);
        };
    }
}
