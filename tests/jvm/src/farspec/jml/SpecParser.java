package farspec.jml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Parses modifiers, specification cases, class invariants and loop clauses. */
final class SpecParser {
    private static final Set<String> MODIFIERS = words("public protected private static instance final code "
            + "pure spec_pure strictly_pure no_state spec_public spec_protected nullable non_null helper "
            + "nullable_by_default non_null_by_default code_java_math code_safe_math code_bigint_math "
            + "spec_bigint_math skipesc skiprac");
    /** Clauses of a case that say nothing about how a run ends. */
    private static final Set<String> IGNORED_CLAUSES =
            words("accessible reads callable captures when duration working_space");
    /** Declarations and statements that the check passes over. A clause that uses one is unreadable. */
    private static final Set<String> PASSED_OVER = words("ghost model represents constraint initially axiom in "
            + "maps readable writable monitors_for loop_writes loop_modifies loop_assigns assert assume set show");

    private final Tokens in;
    private final Set<String> ghosts;
    private final ExprParser expressions;
    private final Annotations found =
            new Annotations(new HashSet<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    private boolean joined = true;

    SpecParser(Tokens in, Set<String> ghosts) {
        this.ghosts = ghosts;
        this.in = in;
        this.expressions = new ExprParser(in);
    }

    private static Set<String> words(String text) {
        return Set.of(text.split(" "));
    }

    Annotations annotations() {
        while (!in.atEnd()) {
            try {
                item();
            } catch (Unreadable problem) {
                found.problems().add(problem.getMessage());
                in.skipComment();
            }
        }
        return found;
    }

    private void item() {
        Set<String> modifiers = new HashSet<>();
        while (MODIFIERS.contains(in.text())) modifiers.add(in.word());
        Clause.Kind kind = Clause.Kind.named(in.text());
        if (PASSED_OVER.contains(in.text())) {
            in.skipClause();
        } else if (kind != null && !kind.belongsToCase()) {
            boolean isStatic = kind == Clause.Kind.INVARIANT && modifiers.contains("static");
            found.clauses().addAll(clause(isStatic ? Clause.Kind.STATIC_INVARIANT : kind));
        } else {
            found.marks().addAll(modifiers);
            if (in.accept("also") || in.accept("implies_that")) joined = true;
            else if (!in.atEnd()) specCase();
        }
    }

    private void specCase() {
        if (!joined) throw in.expected("`also` or the end of the contract");
        Token first = in.peek(0);
        SpecCase.Behavior behavior = switch (in.text().replace("behaviour", "behavior")) {
            case "behavior" -> SpecCase.Behavior.ANY;
            case "normal_behavior" -> SpecCase.Behavior.NORMAL;
            case "exceptional_behavior" -> SpecCase.Behavior.EXCEPTIONAL;
            default -> SpecCase.Behavior.LIGHTWEIGHT;
        };
        if (behavior != SpecCase.Behavior.LIGHTWEIGHT) in.next();
        else if (!atClause() && !in.at("{|")) throw in.expected("a clause");
        body(new SpecCase(behavior, List.of(), first.comment(), first.line(), first.line()));
        joined = false;
    }

    private boolean atClause() {
        Clause.Kind kind = Clause.Kind.named(in.text());
        return kind != null && kind.belongsToCase() || IGNORED_CLAUSES.contains(in.text());
    }

    private void body(SpecCase outer) {
        int line = atClause() ? in.peek(0).line() : outer.line();
        List<Clause> clauses = new ArrayList<>(outer.clauses());
        while (atClause()) {
            if (IGNORED_CLAUSES.contains(in.text())) in.skipClause();
            else clauses.addAll(clause(Clause.Kind.named(in.text())));
        }
        SpecCase specCase = new SpecCase(outer.behavior(), clauses, outer.comment(), line, outer.keywordLine());
        if (!in.accept("{|")) {
            found.cases().add(specCase);
            return;
        }
        do {
            body(specCase);
        } while (in.accept("also"));
        in.expect("|}");
    }

    /** A list, because one {@code old} may declare several names. */
    private List<Clause> clause(Clause.Kind kind) {
        int start = in.position();
        int line = in.next().line();
        List<List<Expr>> parts = switch (kind) {
            case OLD -> declarations();
            case SIGNALS -> List.of(signals());
            case MEASURED_BY -> in.accept("\\not_specified") ? List.of() : List.of(measures());
            case SIGNALS_ONLY, ASSIGNABLE -> List.of(items());
            default -> List.of(List.of(in.accept("\\not_specified") ? Expr.TRUE : expressions.expression()));
        };
        String text = in.since(start);
        in.expect(";");
        return parts.stream().map(each -> new Clause(kind, each, text, line)).toList();
    }

    private List<Expr> items() {
        List<Expr> items = new ArrayList<>();
        do {
            if (in.accept("\\nothing")) continue;
            int start = in.position();
            Expr item = expressions.expression();
            String field = in.since(start).replaceAll("\\[.*", "").replaceAll(".*\\.", "").strip();
            if (!ghosts.contains(field)) items.add(item);
        } while (in.accept(","));
        return items;
    }

    private List<Expr> measures() {
        List<Expr> parts = items();
        parts.add(0, in.accept("if") ? expressions.expression() : Expr.TRUE);
        return parts;
    }

    private List<List<Expr>> declarations() {
        Expr type = expressions.type();
        List<List<Expr>> declared = new ArrayList<>();
        do {
            Expr name = Expr.of(Expr.Kind.NAME, in.word());
            in.expect("=");
            declared.add(List.of(type, name, expressions.expression()));
        } while (in.accept(","));
        return declared;
    }

    private List<Expr> signals() {
        in.expect("(");
        Expr type = expressions.type();
        Expr name = Expr.of(Expr.Kind.NAME, in.at(")") ? "\\exception" : in.word());
        in.expect(")");
        return List.of(type, name, in.at(";") ? Expr.TRUE : expressions.expression());
    }
}
