package farspec.generate;

import farspec.input.Dice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Fills the holes of the grammar's templates for one method, keeping track of what is in scope. */
final class Expander {
    /** A hole cannot be filled here, so another rule must be tried. */
    static final class Stuck extends RuntimeException {
        private static final long serialVersionUID = 1;

        Stuck() {
            super(null, null, false, false);
        }
    }

    private static final Pattern CHOICE = Pattern.compile("`([^`]*)`");
    private static final Pattern PIECE = Pattern.compile(
            "\\$(?<hole>\\w+(?:\\.(?:leaf|new|place|value|variable|parameter|call|other)\\b)?)(?<key>#\\w+)?"
                    + "|(?:(?<type>\\b[\\w<>\\[\\]]+(?:, \\w+>)?) )?#(?<name>\\w+)|[{};]");
    /** A rule of these sections shares its {@code #names} with the rule that uses it. */
    private static final Set<String> FRAGMENTS = Set.of("over", "upto", "item", "test", "term");
    /** Holes that give an expression, besides those named after a type. */
    private static final Set<String> EXPRESSIONS =
            Set.of("num", "index", "literal", "small", "holder", "test", "term", "observed");
    private static final Pattern PRIMARY = Pattern.compile("(new \\w+(<[\\w, ]+>)?)?[\\w.]+");
    /** An index after it would be read as one more dimension. */
    private static final Pattern NEW_ARRAY = Pattern.compile("new \\w+\\[");
    /** What may stand before and after an expression that needs no parentheses. */
    private static final Pattern OPENS = Pattern.compile("(^|[(\\[]|\\{ ?|[,;] |[^=!<>]= |return |yield |-> )$");
    private static final Pattern CLOSES = Pattern.compile("$|[)\\],;}]");
    private static final Pattern BRACKETED = Pattern.compile("\\([^()]*\\)|\\[[^\\[\\]]*]|\"[^\"]*\"|'[^']+'");
    private static final int TRIES = 8;

    private final Grammar grammar;
    private final Dice dice;
    private final Set<String> features;
    private final Variables variables;
    private final Signature self;
    private final List<Signature> earlier;
    private final int expressionDepth;
    private int expressionsOpen;
    private int statementsOpen;

    Expander(Grammar grammar, Dice dice, Set<String> features, Variables variables, Signature self,
            List<Signature> earlier) {
        this.grammar = grammar;
        this.dice = dice;
        this.features = features;
        this.variables = variables;
        this.self = self;
        this.earlier = earlier;
        this.expressionDepth = dice.pick(List.of(1, 1, 2, 2, 3));
    }

    String section(String name) {
        return section(name, new HashMap<>());
    }

    private String section(String name, Map<String, String> names) {
        for (int tries = 0; tries < TRIES; tries++) {
            Grammar.Rule rule = grammar.pick(name, features, dice);
            if (rule == null) break;
            Variables.Mark mark = variables.mark();
            Map<String, String> known = Map.copyOf(names);
            try {
                return expand(rule.template(), names);
            } catch (Stuck stuck) {
                variables.reset(mark);
                names.keySet().retainAll(known.keySet());
            }
        }
        throw new Stuck();
    }

    private String expand(String rule, Map<String, String> names) {
        String template = CHOICE.matcher(rule)
                .replaceAll(choice -> Matcher.quoteReplacement(dice.pick(choice.group(1).split("~", -1))));
        StringBuilder text = new StringBuilder();
        // A variable comes into scope when its declaration ends.
        List<Runnable> pending = new ArrayList<>();
        int copied = 0;
        for (Matcher piece = PIECE.matcher(template); piece.find(); copied = piece.end()) {
            text.append(template, copied, piece.start());
            if (piece.group("hole") != null) {
                String filling = filling(piece.group("hole"), piece.group("key"), names);
                text.append(needsParentheses(piece, filling, template) ? "(" + filling + ")" : filling);
            } else if (piece.group("name") != null) {
                text.append(name(piece, names, template, pending));
            } else {
                punctuation(template, piece.start(), pending);
                text.append(piece.group());
            }
        }
        pending.forEach(Runnable::run);
        return text.append(template.substring(copied)).toString();
    }

    private void punctuation(String template, int at, List<Runnable> pending) {
        boolean inHead = template.substring(0, at).chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() > 0;
        if (template.startsWith("{ ", at) || template.charAt(at) == ';' && !inHead) {
            pending.forEach(Runnable::run);
            pending.clear();
        }
        if (template.charAt(at) == '{') variables.open();
        if (template.charAt(at) == '}') variables.close();
    }

    private String name(Matcher piece, Map<String, String> names, String template, List<Runnable> pending) {
        boolean inHead = template.startsWith("(", piece.start() - 1);
        // Other rules may read and assign the variable, so it must have a value and not be final.
        boolean usable = inHead || template.startsWith(" =", piece.end()) && !template.startsWith("final ");
        String stem = piece.group("name");
        String type = piece.group("type");
        if (!names.containsKey(stem)) {
            String name = variables.freshName(stem);
            names.put(stem, name);
            Kind kind = Kind.find(Kind::java, type);
            if (kind != null && usable) pending.add(() -> variables.declare(kind, name, inHead));
        }
        return (type == null ? "" : type + " ") + names.get(stem);
    }

    private static boolean needsParentheses(Matcher piece, String filling, String template) {
        String hole = piece.group("hole").split("\\.")[0];
        if (Kind.find(Kind::hole, hole) == null && !EXPRESSIONS.contains(hole)) return false;
        if (isPrimary(filling)) return false;
        boolean free = OPENS.matcher(template).region(0, piece.start()).find()
                && CLOSES.matcher(template).region(piece.end(), template.length()).lookingAt();
        return !free;
    }

    /** Whether it is free of operators outside its brackets. */
    private static boolean isPrimary(String expression) {
        String outside = expression;
        for (String last = null; !outside.equals(last); ) {
            last = outside;
            outside = BRACKETED.matcher(outside).replaceAll("_");
        }
        return !NEW_ARRAY.matcher(expression).lookingAt() && PRIMARY.matcher(outside).matches();
    }

    private String filling(String hole, String key, Map<String, String> names) {
        if (FRAGMENTS.contains(hole)) return section(hole, names);
        if (key == null) return fill(hole);
        if (!names.containsKey(key)) names.put(key, fill(hole));
        return names.get(key);
    }

    private String fill(String hole) {
        String[] parts = hole.split("\\.");
        Kind kind = Kind.find(Kind::hole, parts[0]);
        if (kind != null) return typed(kind, parts.length == 1 ? "" : parts[1]);
        return switch (hole) {
            case "return" -> self.result() == Kind.VOID ? "return;" : "return " + typed(self.result(), "value") + ";";
            case "self" -> recursion();
            case "super" -> "super." + self.name() + arguments(self);
            case "stmt" -> statement();
            case "body" -> loopBody();
            default -> section(hole);
        };
    }

    private String typed(Kind kind, String form) {
        String section = kind.hole() + "." + form;
        return switch (form) {
            case "variable" -> found(variables.any(kind));
            case "parameter" -> found(variables.newParameter(kind));
            case "call" -> call(kind);
            case "value" -> grammar.has(section) ? section(section) : typed(kind, "");
            case "new" -> section(kind.hole() + ".leaf");
            case "leaf" -> variableOr(kind, section, 60);
            case "place" -> nested(() -> variableOr(kind, section, 25));
            default -> expressionsOpen >= expressionDepth || dice.percent(25) || !grammar.has(kind.hole())
                    ? nested(() -> typed(kind, "leaf"))
                    : nested(() -> section(kind.hole()));
        };
    }

    private String nested(Supplier<String> expression) {
        if (expressionsOpen > expressionDepth + 3) throw new Stuck();
        expressionsOpen++;
        try {
            return expression.get();
        } finally {
            expressionsOpen--;
        }
    }

    private String variableOr(Kind kind, String section, int percent) {
        boolean first = dice.percent(kind.isReference() && section.endsWith("leaf") ? 80 : percent);
        String variable = first || grammar.pick(section, features, dice) == null ? variables.any(kind) : null;
        return variable != null ? variable : section(section);
    }

    private static String found(String name) {
        if (name == null) throw new Stuck();
        return name;
    }

    private String statement() {
        statementsOpen++;
        try {
            return section(statementsOpen > (dice.percent(30) ? 2 : 1) ? "stmt.leaf" : "stmt");
        } finally {
            statementsOpen--;
        }
    }

    /** A loop body may use {@code break}. It may not join strings, whose length could double each iteration. */
    private String loopBody() {
        Set<String> outside = Set.copyOf(features);
        features.add("inside");
        features.remove("straight");
        try {
            return dice.percent(50) ? section("simple") : section("stmts");
        } finally {
            features.clear();
            features.addAll(outside);
        }
    }

    private String call(Kind result) {
        List<Signature> callees = earlier.stream()
                .filter(each -> each.result() == result && each.parameters().size() <= 3)
                .toList();
        if (callees.isEmpty()) throw new Stuck();
        Signature callee = dice.pick(callees);
        boolean direct = callee.isStatic() || !self.isStatic() && dice.percent(75);
        String target = direct ? "" : fill("Self.leaf") + ".";
        return target + callee.name() + arguments(callee);
    }

    private String arguments(Signature callee) {
        return callee.parameters().stream()
                .map(kind -> nested(() -> typed(kind, "value")))
                .collect(Collectors.joining(", ", "(", ")"));
    }

    /** The method calls itself. A section such as {@code int.step} makes each argument from its parameter. */
    private String recursion() {
        if (self.name().equals("Self")) throw new Stuck();
        variables.freeze();
        return variables.parameters().stream()
                .map(this::step)
                .collect(Collectors.joining(", ", self.name() + "(", ")"));
    }

    private String step(Variables.Local parameter) {
        String section = parameter.kind().hole() + ".step";
        if (grammar.pick(section, features, dice) == null) return parameter.name();
        return section(section, new HashMap<>(Map.of("it", parameter.name())));
    }
}
