import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** One string of a {@code @CallsBack} or {@code @Reaches}. {@code owner} is "" in the former. */
record Entry(List<String> callers, String owner, List<String> names) {
    private static final Pattern FORM = Pattern.compile("\"([^\"]*) -> (?:(\\w+): )?([^\"]*)\"");

    /** Empty if the class does not have that annotation itself. */
    static Optional<List<Entry>> of(Table.Listed listed, String annotation) {
        return listed.tree().getModifiers().getAnnotations().stream()
                .filter(each -> each.getAnnotationType().toString().equals(annotation)).findAny()
                .map(each -> FORM.matcher(each.toString()).results().map(found -> new Entry(
                        words(found.group(1)), found.group(2) == null ? "" : found.group(2),
                        words(found.group(3).replace("~", "")))).toList());
    }

    private static List<String> words(String text) {
        return List.of(text.split(" "));
    }

    boolean allows(String caller, String called) {
        return (callers.contains(caller) || callers.contains("*") && !caller.equals("new"))
                && (names.contains(called) || names.contains("*"));
    }
}
