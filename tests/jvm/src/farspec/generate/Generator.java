package farspec.generate;

import farspec.input.Dice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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

    private final Grammar grammar;
    private final Dice dice;
    private final boolean loops;
    private final List<Signature> written = new ArrayList<>();

    private Generator(Grammar grammar, Dice dice, boolean loops) {
        this.grammar = grammar;
        this.dice = dice;
        this.loops = loops;
    }

    /** The count leaves out the few members that every class has. A class depends on the seed and its number alone. */
    public static List<Path> write(Path grammarFolder, int seed, int methods, boolean loops,
            Path out) throws IOException {
        Grammar grammar = new Grammar(grammarFolder);
        Files.createDirectories(out);
        List<Path> files = new ArrayList<>();
        for (int left = methods; left > 0; left -= METHODS_PER_CLASS) {
            String name = (loops ? "Loops" : "Plain") + seed + "_" + files.size();
            Generator generator = new Generator(grammar, new Dice((long) seed << Integer.SIZE | files.size()), loops);
            String text = generator.file(Math.min(left, METHODS_PER_CLASS)).replaceAll("\\bSelf\\b", name);
            files.add(Files.writeString(out.resolve(name + ".java"), text));
        }
        return files;
    }

    private String file(int methods) {
        Variables variables = new Variables(dice);
        variables.freeze();
        Signature none = new Signature("Self", true, Kind.INT, List.of());
        String prelude = new Expander(grammar, dice, new HashSet<>(), variables, none, List.of()).section("prelude");
        StringBuilder text =
                new StringBuilder("import java.util.*;\n\npublic class Self {\n").append(Layouter.lay(prelude));
        while (written.size() < methods) {
            try {
                text.append(method());
            } catch (Expander.Stuck stuck) {
                // No method fitted these features, so draw others.
            }
        }
        return text.append("}\n").toString();
    }

    private String method() {
        Set<String> features = new HashSet<>(List.of("any", "straight"));
        for (int n = dice.between(1, 4); n > 0; n--) features.add(dice.pick(FEATURES));
        if (loops && dice.percent(90)) features.add("loops");
        boolean isStatic = dice.percent(55);
        boolean constructor = !isStatic && dice.percent(8);
        if (!isStatic) features.add("this");
        Kind result = constructor ? Kind.VOID : result(features);
        features.add(result.hole() + ".result");
        Variables variables = new Variables(dice);
        Signature self = new Signature(constructor ? "Self" : "m" + written.size(), isStatic, result, List.of());
        List<Signature> callees = written.stream().filter(each -> !each.name().equals("Self")).toList();
        Expander expander = new Expander(grammar, dice, features, variables, self, callees);
        String body = expander.section("method").replaceAll(" return;$", "");
        variables.freeze();
        List<Kind> kinds = variables.parameters().stream().map(Variables.Local::kind).toList();
        Signature whole = new Signature(self.name(), isStatic, result, kinds);
        if (body.length() > dice.pick(LONGEST_BODIES) || written.contains(whole)) throw new Expander.Stuck();
        String requires = !constructor && dice.percent(15) ? requires(features, variables, self) : "";
        written.add(whole);
        return "\n" + requires + Layouter.lay(header(whole, variables, requires.isEmpty()) + " { " + body + " }");
    }

    private Kind result(Set<String> features) {
        List<Kind> kinds = new ArrayList<>(List.of(Kind.INT, Kind.INT, Kind.INT));
        Kind.ALL.stream().filter(kind -> features.contains(kind.feature())).forEach(kinds::add);
        return dice.pick(kinds);
    }

    private String requires(Set<String> features, Variables body, Signature self) {
        Variables parameters = new Variables(dice);
        parameters.reset(new Variables.Mark(body.parameters(), List.of(), 0, true));
        try {
            String clause = new Expander(grammar, dice, features, parameters, self, List.of()).section("precondition");
            boolean unsatisfiable = clause.matches("(\\w+) (<|!=) \\1");
            return unsatisfiable ? "" : "    //@ requires " + clause + ";\n";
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
                .collect(Collectors.joining(", ", dice.pick("public ", "public ", "", "private ") + head + "(", ")"));
    }
}
