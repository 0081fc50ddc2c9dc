package farspec.program;

import farspec.jml.Comment;
import farspec.runtime.Overflow;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns ghost variables into Java variables and {@code set} statements into assignments, so that clauses can read
 * them and their writes show. Only primitive ghosts with plain Java expressions are supported.
 */
final class Ghosts {
    private static final String PLAIN = "(?:(?!==>|<==|<=!=>)[^;\\\\])*";
    private static final Pattern DECLARATION = Pattern.compile(
            "((?:(?:public|protected|private|static|ghost|spec_\\w+) )+)"
                    + "((?:boolean|byte|short|char|int|long|float|double) (\\w+) ?(?:=" + PLAIN + ")?;)");
    private static final Pattern SET = Pattern.compile("set ((?:\\w+\\.)*(\\w+) ?(?:[-+*]?=|\\+\\+|--)" + PLAIN + ";)");
    private static final Pattern ANY = Pattern.compile("\\bghost\\b|(^|; )set ");
    private static final String OVERFLOW = Overflow.class.getName();

    private Ghosts() {}

    /** The source itself if it has no ghosts, or any that is not supported. Lines and comments stay in place. */
    static Source translate(Source source) {
        Map<Integer, String> insertions = new TreeMap<>();
        List<String> declared = new ArrayList<>();
        List<String> assigned = new ArrayList<>();
        for (Map.Entry<Integer, Comment> comment : source.comments().entrySet()) {
            String text = words(comment.getValue());
            if (!ANY.matcher(text).find()) continue;
            Matcher declaration = DECLARATION.matcher(text);
            Matcher set = SET.matcher(text);
            if (!startsStatement(source, comment.getKey())) return source;
            if (declaration.matches()) {
                declared.add(declaration.group(3));
                String modifiers = declaration.group(1).replaceAll("(ghost|spec_\\w+) ", "");
                insertions.put(comment.getKey(), modifiers + declaration.group(2));
            } else if (set.matches()) {
                assigned.add(set.group(2));
                insertions.put(comment.getKey(),
                        "{%s.beginGhost();%s%1$s.endGhost();}".formatted(OVERFLOW, set.group(1)));
            } else {
                return source;
            }
        }
        return insertions.isEmpty() || !declared.containsAll(assigned) ? source : source.withGhostsRun(insertions);
    }

    /** Whether a declaration that ends here was made from a ghost, whose comment then follows at once. */
    static boolean endsDeclaration(Source translated, int position) {
        Comment next = translated.comments().get(position);
        return next != null && DECLARATION.matcher(words(next)).matches();
    }

    private static String words(Comment comment) {
        return comment.text().replaceAll("[\\s@]+", " ").strip();
    }

    private static boolean startsStatement(Source source, int position) {
        int lead = source.lead(position);
        return lead > 0 && ";{}:".indexOf(source.code().charAt(lead - 1)) >= 0;
    }
}
