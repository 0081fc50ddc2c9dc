package farspec.generate;

import farspec.input.Dice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** Writes seeded, well-typed Java classes from the grammar. */
public final class Generator {
    private static final int METHODS_PER_CLASS = 40;
    /** In characters. Each method draws its limit from these. */
    private static final List<Integer> LONGEST_BODIES = List.of(130, 200, 200, 300, 600);
    /** Each method uses a few features only, so that it is short and the engine can say much about it. */
    private static final List<String> FEATURES = List.of("narrow", "bits", "floats", "effects", "effects", "statics",
            "objects", "objects", "arrays", "arrays", "calls", "calls", "virtual", "unknown", "throws", "throws",
            "switch", "strings", "boxes", "jdk", "collections");

    /**
     * A topic is a feature that needs members of its own, which the section {@code <topic>Members} gives. A class
     * has only a few topics, since an override or a hook may rightly weaken every contract around it.
     */
    private static final List<String> TOPICS = List.of("aliases", "escapes", "overrides", "generics", "callbacks",
            "hooks", "initialisers", "recursion", "jml");
    private static final int TOPICS_PER_CLASS = 2;
    private static final int TOPIC_PERCENT = 55;
    /** How many of a class's methods are in its subclass, if it has one. */
    private static final int OVERRIDE_PERCENT = 20;

    private final Grammar grammar;
    private final Dice dice;
    private final boolean loops;
    private final List<String> topics = new ArrayList<>();
    private final List<Signature> written = new ArrayList<>();
    /** The private instance methods, which a subclass cannot call. */
    private final Set<Signature> hidden = new HashSet<>();
    private final List<Signature> overridable = new ArrayList<>();

    /** The first topics follow from the class's number, so that a short run has them all. A third is random. */
    private Generator(Grammar grammar, int seed, int number, boolean loops) {
        this.grammar = grammar;
        this.dice = new Dice((long) seed << Integer.SIZE | number);
        this.loops = loops;
        for (int i = 0; i < TOPICS_PER_CLASS; i++) {
            topics.add(TOPICS.get((seed % TOPICS.size() + number * TOPICS_PER_CLASS + i) % TOPICS.size()));
        }
        String another = dice.pick(TOPICS);
        if (!topics.contains(another) && dice.percent(50)) topics.add(another);
    }

    /** The count leaves out the few members that every class has. A class depends on the seed and its number alone. */
    public static List<Path> write(Path grammarFolder, int seed, int methods, boolean loops,
            Path out) throws IOException {
        Grammar grammar = new Grammar(grammarFolder);
        Files.createDirectories(out);
        List<Path> files = new ArrayList<>();
        for (int left = methods; left > 0; left -= METHODS_PER_CLASS) {
            String name = (loops ? "Loops" : "Plain") + seed + "_" + files.size();
            Generator generator = new Generator(grammar, seed, files.size(), loops);
            String text = generator.file(Math.min(left, METHODS_PER_CLASS)).replaceAll("\\bSelf\\b", name);
            files.add(Files.writeString(out.resolve(name + ".java"), text));
        }
        return files;
    }

    private String file(int methods) {
        StringBuilder text = new StringBuilder("import java.io.*;\nimport java.util.*;\n\npublic class Self {\n");
        text.append(members("prelude"));
        topics.forEach(topic -> text.append(members(topic + "Members")));
        boolean hasSubclass = topics.contains("overrides");
        if (hasSubclass) {
            text.append(Layouter.lay("Self() { }"));
            written.add(new Signature("Self", false, Kind.VOID, List.of()));
        }
        int overrides = hasSubclass ? methods * OVERRIDE_PERCENT / 100 : 0;
        StringBuilder subclass = new StringBuilder();
        for (int count = 0; count < methods; count++) {
            if (count < methods - overrides || overridable.isEmpty()) text.append(untilItFits(this::method));
            else subclass.append(untilItFits(this::override).indent(4).replaceAll("(?m)^ +$", ""));
        }
        if (hasSubclass) text.append("\n    static class Sub extends Self {").append(subclass).append("    }\n");
        return text.append("}\n").toString();
    }

    private String members(String section) {
        Variables variables = new Variables(dice);
        variables.freeze();
        Set<String> features = new HashSet<>(topics.contains("overrides") ? List.of() : List.of("noSubclass"));
        Signature none = new Signature("Self", true, Kind.INT, List.of());
        return Layouter.lay(new Expander(grammar, dice, features, variables, none, List.of()).section(section));
    }

    private static String untilItFits(Supplier<String> method) {
        while (true) {
            try {
                return method.get();
            } catch (Expander.Stuck stuck) {
                // No method fitted these features, so draw others.
            }
        }
    }

    private Set<String> features() {
        Set<String> features = new HashSet<>(List.of("any", "straight"));
        boolean hasTopic = dice.percent(TOPIC_PERCENT);
        if (hasTopic) features.addAll(List.of("topic", dice.pick(topics)));
        if (hasTopic && dice.percent(15)) features.add(dice.pick(topics));
        for (int n = hasTopic ? dice.between(0, 2) : dice.between(1, 4); n > 0; n--) features.add(dice.pick(FEATURES));
        if (loops && dice.percent(90)) features.add("loops");
        return features;
    }

    private String method() {
        Set<String> features = features();
        boolean isStatic = dice.percent(topics.contains("overrides") ? 30 : 55);
        boolean constructor = !isStatic && dice.percent(8);
        Kind result = constructor ? Kind.VOID : result(features);
        Variables variables = new Variables(dice);
        Signature self = new Signature(constructor ? "Self" : "m" + written.size(), isStatic, result, List.of());
        String body = body(features, variables, self, written);
        variables.freeze();
        List<Kind> kinds = variables.parameters().stream().map(Variables.Local::kind).toList();
        Signature whole = new Signature(self.name(), isStatic, result, kinds);
        if (written.stream().anyMatch(whole::clashesWith)) throw new Expander.Stuck();
        String jml = constructor ? "" : jml(features, variables, self);
        String access = dice.pick("public ", "public ", "", "private ");
        written.add(whole);
        if (!isStatic && access.equals("private ")) hidden.add(whole);
        else if (!isStatic && !constructor && jml.isEmpty()) overridable.add(whole);
        return "\n" + jml + Layouter.lay(access + header(whole, variables, jml.isEmpty()) + body);
    }

    private String override() {
        Signature self = dice.pick(overridable);
        Variables variables = new Variables(dice);
        self.parameters().forEach(variables::newParameter);
        variables.freeze();
        Set<String> features = features();
        features.add("override");
        String body = body(features, variables, self, written.stream().filter(each -> !hidden.contains(each)).toList());
        overridable.remove(self);
        return "\n" + Layouter.lay("@Override public " + header(self, variables, false) + body);
    }

    private String body(Set<String> features, Variables variables, Signature self, List<Signature> visible) {
        if (!self.isStatic()) features.add("this");
        if (self.result() != Kind.VOID) features.add("valued");
        features.add(self.result().hole() + ".result");
        List<Signature> callees = visible.stream().filter(each -> !each.name().equals("Self")).toList();
        String body = new Expander(grammar, dice, features, variables, self, callees).section("method");
        if (body.length() > dice.pick(LONGEST_BODIES)) throw new Expander.Stuck();
        return " { " + body.replaceAll("(^|[;}]) *return;$", "$1") + " }";
    }

    private Kind result(Set<String> features) {
        List<Kind> kinds = new ArrayList<>(List.of(Kind.INT, Kind.INT, Kind.INT));
        Kind.ALL.stream().filter(kind -> features.contains(kind.feature())).forEach(kinds::add);
        return dice.pick(kinds);
    }

    /** What the user wrote in front of the method: mostly nothing. */
    private String jml(Set<String> features, Variables body, Signature self) {
        boolean whole = features.contains("jml") && dice.percent(70);
        if (!whole && !dice.percent(15)) return "";
        Variables parameters = new Variables(dice);
        parameters.reset(new Variables.Mark(body.parameters(), List.of(), 0, true));
        try {
            Expander expander = new Expander(grammar, dice, features, parameters, self, List.of());
            String text =
                    whole ? expander.section("contract") : "//@ requires " + expander.section("precondition") + ";";
            boolean unsatisfiable = text.matches(".*requires (\\w+) (<|!=) \\1;.*");
            return unsatisfiable ? "" : "    " + text + "\n";
        } catch (Expander.Stuck noFittingParameter) {
            return "";
        }
    }

    private String header(Signature method, Variables variables, boolean mayMark) {
        String head = method.name().equals("Self")
                ? "Self"
                : (method.isStatic() ? "static " : "") + method.result().java() + " " + method.name();
        return variables.parameters().stream()
                .map(each -> (mayMark && each.kind().isReference() && dice.percent(8) ? "/*@ nullable @*/ " : "")
                        + each.kind().java() + " " + each.name())
                .collect(Collectors.joining(", ", head + "(", ")"));
    }
}
