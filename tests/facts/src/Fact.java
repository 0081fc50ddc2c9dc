import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** One member's JML, with the conventions of the table spelled out in plain JML about a named receiver. */
final class Fact {
    private static final Pattern MARK = Pattern.compile("^(no_state|spec_pure|pure)\\b\\s*");
    private static final Pattern BARE_NAME = Pattern.compile("(?<![\\w.\\\\])([A-Za-z_]\\w*)(\\(?)");

    /** Parameters that say how much to allocate. Kept small, or the check runs out of memory before it meets every case. */
    private static final List<String> SIZES = List.of("size", "capacity", "upTo");

    private final Table.Listed listed;
    private final List<Table.Model> models;
    private final List<String> neverNull;
    private final String self;
    private final String mark;
    private final List<String> cases = new ArrayList<>();

    Fact(Table table, Table.Listed listed, Table.Member member, String self) {
        this.listed = listed;
        this.self = self;
        models = table.lineage(listed.real()).stream().flatMap(each -> each.models().stream()).toList();
        neverNull = member.parameters().stream()
                .filter(each -> !each.nullable() && !isPrimitive(each.type())).map(Table.Parameter::name).toList();
        Matcher marked = MARK.matcher(member.jml());
        mark = marked.find() ? marked.group(1) : "";
        String written = marked.replaceFirst("");
        for (String each : (written.isEmpty() ? "normal_behavior" : written).split(" also ")) cases.add(rewrite(each));
        member.parameters().stream().map(Table.Parameter::name).filter(SIZES::contains).forEach(size ->
                cases.replaceAll(each -> each.replaceFirst("^normal_behavior", "$0 requires " + size + " <= 1000;")));
    }

    static boolean isPrimitive(String type) {
        return type.matches("[a-z]+");
    }

    boolean isDeterministic() {
        return mark.equals("no_state") || mark.equals("spec_pure");
    }

    void alsoEnsure(String predicate) {
        cases.replaceAll(each -> each.startsWith("exceptional") ? each : each + " ensures " + predicate + ";");
    }

    /** Line comments, which the JVM check does not expect to cover every input. */
    String contract() {
        String guard = "behavior requires " + neverNull.stream().map(each -> each + " != null && ").collect(Collectors.joining())
                + "true;" + (mark.isEmpty() ? "" : " assignable \\nothing;");
        List<String> all = new ArrayList<>();
        cases.forEach(each -> all.add(each.replaceFirst("behavior", Matcher.quoteReplacement(guard))));
        neverNull.forEach(each -> all.add("exceptional_behavior requires " + each
                + " == null; assignable \\nothing; signals_only NullPointerException;"));
        return "    //@ " + String.join("\n    //@ also ", all) + "\n";
    }

    private String rewrite(String text) {
        String rewritten = BARE_NAME.matcher(text)
                .replaceAll(name -> Matcher.quoteReplacement(qualify(name.group(1), name.group(2))));
        for (Table.Model model : models) rewritten = show(model, rewritten);
        return rewritten;
    }

    /** Puts the call that a model field represents in its place. There, {@code ==} compares values. */
    private String show(Table.Model model, String text) {
        String name = model.name();
        String shown = text.replace("assignable " + name + ";", "assignable " + self + ".*;");
        if (model.shownBy() == null) return shown;
        if (!isPrimitive(model.type())) {
            shown = shown.replace("ensures \\result == " + name + ";", "ensures " + name + " == \\result;")
                    .replaceAll("ensures " + name + " == ([^;]*);", "ensures " + name + ".equals($1);");
        }
        if (shown.contains("\\old(" + name + ")")) {
            shown = shown.replace("\\old(" + name + ")", "before")
                    .replaceFirst("behavior", "behavior old " + model.type() + " before = " + name + ";");
        }
        return shown.replaceAll("\\b" + name + "\\b", Matcher.quoteReplacement(self + "." + model.shownBy()));
    }

    private String qualify(String name, String parenthesis) {
        if (name.equals("this")) return self;
        if (!parenthesis.isEmpty()) return self + "." + name + parenthesis;
        boolean constant = listed.fields().stream().anyMatch(field -> field.getName().contentEquals(name));
        return constant ? listed.real().getSimpleName() + "." + name : name;
    }
}
