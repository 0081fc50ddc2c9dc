package farspec.generate;

import farspec.input.Dice;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Changes one operator or number in some clauses of annotated Java. They stay well typed, and most become false. */
public final class Mistakes {
    private static final int CHANGED_PERCENT = 35;
    /** Preconditions stay, so that the same inputs are allowed. */
    private static final Pattern CLAUSE = Pattern.compile("(?m)@ +(ensures|loop_invariant|decreases|measured_by) .*$");
    private static final Pattern TOKEN = Pattern.compile("(?<= )([-+*/%]|[<>=!]=|[<>]|&&)(?= )|(?<= )[012](?=[ ;)])");
    private static final Map<String, String> REPLACEMENTS = Map.ofEntries(
            Map.entry("+", "*"), Map.entry("-", "+"), Map.entry("*", "/"), Map.entry("/", "*"), Map.entry("%", "/"),
            Map.entry("<", "<="), Map.entry("<=", "<"), Map.entry(">", ">="), Map.entry(">=", ">"),
            Map.entry("==", "!="), Map.entry("!=", "=="), Map.entry("&&", "||"),
            Map.entry("0", "1"), Map.entry("1", "2"), Map.entry("2", "1"));

    private Mistakes() {}

    public static String insert(String annotated, Dice dice) {
        return CLAUSE.matcher(annotated).replaceAll(clause -> Matcher.quoteReplacement(
                dice.percent(CHANGED_PERCENT) ? change(clause.group(), dice) : clause.group()));
    }

    private static String change(String clause, Dice dice) {
        // A `+` may join strings, so it is changed only in a clause that shows no sign of any.
        boolean mayHaveStrings = clause.matches(".*(\"|equals|String|concat).*");
        List<MatchResult> tokens =
                TOKEN.matcher(clause).results().filter(each -> !mayHaveStrings || !each.group().equals("+")).toList();
        if (tokens.isEmpty()) return clause;
        MatchResult token = dice.pick(tokens);
        return clause.substring(0, token.start()) + REPLACEMENTS.get(token.group()) + clause.substring(token.end());
    }
}
