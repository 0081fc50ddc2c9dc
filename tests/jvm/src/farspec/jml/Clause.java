package farspec.jml;

import java.util.Arrays;
import java.util.List;

/**
 * One clause. Its parts are: for {@code old} the type, name and value; for {@code signals} the type,
 * name and predicate; for {@code measured_by} its condition and then its measures; for lists their
 * items; else the one expression.
 */
public record Clause(Kind kind, List<Expr> parts, String text, int line) {
    public enum Kind {
        REQUIRES("requires pre requires_redundantly"),
        OLD("old"),
        ENSURES("ensures post ensures_redundantly"),
        SIGNALS("signals exsures"),
        SIGNALS_ONLY("signals_only"),
        DIVERGES("diverges"),
        MEASURED_BY("measured_by"),
        ASSIGNABLE("assignable assigns modifies modifiable writes"),
        INVARIANT("invariant"),
        STATIC_INVARIANT(""),
        LOOP_INVARIANT("loop_invariant maintaining maintains"),
        DECREASES("decreases decreasing loop_decreases");

        private final List<String> keywords;

        Kind(String keywords) {
            this.keywords = keywords.isEmpty() ? List.of() : List.of(keywords.split(" "));
        }

        static Kind named(String keyword) {
            return Arrays.stream(values()).filter(kind -> kind.keywords.contains(keyword)).findAny().orElse(null);
        }

        boolean belongsToCase() {
            return ordinal() <= ASSIGNABLE.ordinal();
        }
    }

    @Override
    public String toString() {
        return "`" + text + "` (line " + line + ")";
    }
}
