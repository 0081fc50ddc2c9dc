package farspec.jml;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Parses JML expressions and types by precedence climbing. */
public final class ExprParser {
    /** Binary operators, loosest first. */
    private static final List<List<String>> LEVELS = Stream.of(
                    "<==> <=!=>", "==> <==", "||", "&&", "|", "^", "&", "== !=",
                    "< <= > >= <: <:= instanceof", "<< >> >>>", "+ -", "* / %")
            .map(level -> List.of(level.split(" ")))
            .toList();
    private static final Set<String> ORDERINGS = Set.of("<", "<=", ">", ">=");
    private static final Set<String> QUANTIFIERS =
            Set.of("\\forall", "\\exists", "\\sum", "\\product", "\\num_of", "\\min", "\\max");
    private static final Set<String> PRIMITIVES =
            Set.of("boolean", "byte", "short", "char", "int", "long", "float", "double", "\\bigint");

    private final Tokens in;

    ExprParser(Tokens in) {
        this.in = in;
    }

    public static Expr parseType(String text) {
        return new ExprParser(new Tokens(List.of(new Comment(text, 0, false)))).type();
    }

    Expr expression() {
        Expr condition = binary(0);
        if (!in.accept("?")) return condition;
        Expr then = expression();
        in.expect(":");
        return Expr.of(Expr.Kind.CONDITIONAL, "?", condition, then, expression());
    }

    private Expr binary(int level) {
        if (level == LEVELS.size()) return unary();
        Expr left = binary(level + 1);
        Expr compared = null;
        for (String op = operator(); LEVELS.get(level).contains(op); op = operator()) {
            for (int n = op.startsWith(">>") ? op.length() : 1; n > 0; n--) in.next();
            if (op.equals("instanceof")) {
                left = instanceOf(left);
                continue;
            }
            Expr right = binary(op.equals("==>") ? level : level + 1);
            // JML reads `a <= b < c` as `a <= b && b < c`.
            left = compared != null && ORDERINGS.contains(op)
                    ? Expr.of(Expr.Kind.BINARY, "&&", left, Expr.of(Expr.Kind.BINARY, op, compared, right))
                    : Expr.of(Expr.Kind.BINARY, op, left, right);
            compared = ORDERINGS.contains(op) ? right : null;
        }
        return left;
    }

    private String operator() {
        int count = 1;
        while (in.at(">") && count < 3 && in.peek(count).text().equals(">") && !in.peek(count).spaced()) count++;
        return in.text().repeat(count);
    }

    private Expr instanceOf(Expr operand) {
        Expr type = type();
        return Expr.of(Expr.Kind.INSTANCEOF, in.peek(0).isWord() ? in.word() : "", operand, type);
    }

    private Expr unary() {
        if (in.at("-") && in.peek(1).value() instanceof BigInteger magnitude) {
            in.next();
            in.next();
            return magnitude.bitLength() > Integer.SIZE
                    ? Expr.literal(Long.MIN_VALUE)
                    : Expr.literal(Integer.MIN_VALUE);
        }
        if (in.at("-") || in.at("+") || in.at("!") || in.at("~")) {
            return Expr.of(Expr.Kind.UNARY, in.next().text(), unary());
        }
        Expr cast = in.at("(") ? in.attempt(this::castType) : null;
        return cast != null ? Expr.of(Expr.Kind.CAST, "", cast, unary()) : postfix(primary());
    }

    /** Java's rule: a name in parentheses is a cast only if an operand with no sign follows. */
    private Expr castType() {
        in.expect("(");
        Expr type = type();
        in.expect(")");
        Token next = in.peek(0);
        boolean operand = next.value() != null || next.isWord() && !in.at("instanceof")
                || in.at("(") || in.at("!") || in.at("~");
        return operand || PRIMITIVES.contains(type.text()) ? type : null;
    }

    private Expr primary() {
        Object value = in.peek(0).value();
        if (value != null && !(value instanceof BigInteger)) return Expr.literal(in.next().value());
        if (in.accept("null")) return Expr.literal(null);
        if (in.accept("new")) return creation();
        if (in.accept("(")) return closed(expression());
        if (QUANTIFIERS.contains(in.text())) return quantifier();
        if (in.accept("\\let")) return let(type());
        if (in.accept("\\type")) {
            in.expect("(");
            return closed(Expr.of(Expr.Kind.CLASS, "", type()));
        }
        if (!in.peek(0).isWord()) throw in.expected("an expression");
        Expr arrayType = in.peek(1).text().equals("[") && in.peek(2).text().equals("]") ? type() : null;
        if (arrayType != null) return arrayClass(arrayType);
        String name = in.word();
        return in.accept("(") ? new Expr(Expr.Kind.CALL, name, list(")"), null) : Expr.of(Expr.Kind.NAME, name);
    }

    private Expr closed(Expr inside) {
        in.expect(")");
        return inside;
    }

    private Expr arrayClass(Expr type) {
        in.expect(".");
        in.expect("class");
        return Expr.of(Expr.Kind.CLASS, "", type);
    }

    private Expr creation() {
        Expr type = type();
        boolean array = type.kind() == Expr.Kind.ARRAY_TYPE;
        in.expect(array ? "{" : "(");
        return Expr.of(Expr.Kind.NEW, "", type, list(array ? "}" : ")"));
    }

    private Expr quantifier() {
        String op = in.word();
        Expr type = type();
        List<Expr> variables = new ArrayList<>();
        do {
            variables.add(Expr.of(Expr.Kind.NAME, in.word()));
        } while (in.accept(","));
        in.expect(";");
        Expr first = in.at(";") ? Expr.TRUE : expression();
        Expr second = in.peek(1).text().isEmpty() || !in.accept(";") ? null : expression();
        variables.addAll(0, second == null ? List.of(Expr.TRUE, first) : List.of(first, second));
        return Expr.of(Expr.Kind.QUANTIFIER, op, type, variables);
    }

    private Expr let(Expr type) {
        String name = in.word();
        in.expect("=");
        Expr value = expression();
        if (in.accept(",")) {
            return Expr.of(Expr.Kind.LET, name, type, value, let(in.peek(1).text().equals("=") ? type : type()));
        }
        in.expect(";");
        return Expr.of(Expr.Kind.LET, name, type, value, expression());
    }

    private Expr postfix(Expr start) {
        Expr target = start;
        while (in.at(".") || in.at("[")) target = in.next().text().equals(".") ? member(target) : element(target);
        return target;
    }

    private Expr member(Expr target) {
        if (target.dottedName() != null && in.accept("class")) {
            return Expr.of(Expr.Kind.CLASS, "", Expr.of(Expr.Kind.TYPE, target.dottedName()));
        }
        String name = in.accept("*") ? "*" : in.word();
        return in.accept("(")
                ? Expr.of(Expr.Kind.INVOKE, name, target, list(")"))
                : Expr.of(Expr.Kind.SELECT, name, target);
    }

    private Expr element(Expr array) {
        if (array.dottedName() != null && in.accept("]")) {
            return arrayClass(
                    dimensions(Expr.of(Expr.Kind.ARRAY_TYPE, "", Expr.of(Expr.Kind.TYPE, array.dottedName()))));
        }
        List<Expr> indices = new ArrayList<>();
        boolean slice = in.accept("*");
        if (!slice) {
            indices.add(expression());
            slice = in.accept("..");
            if (slice && !in.at("]") && !in.accept("*")) indices.add(expression());
        }
        in.expect("]");
        return Expr.of(slice ? Expr.Kind.SLICE : Expr.Kind.INDEX, "", array, indices);
    }

    /** Expressions with commas between them, and the token that closes the list. */
    List<Expr> list(String close) {
        List<Expr> items = new ArrayList<>();
        while (!in.accept(close)) {
            if (!items.isEmpty()) in.expect(",");
            items.add(expression());
        }
        return items;
    }

    Expr type() {
        while (in.at("nullable") || in.at("non_null") || in.at("final")) in.next();
        if (in.accept("?")) {
            return in.accept("extends") || in.accept("super") ? type() : Expr.of(Expr.Kind.TYPE, "java.lang.Object");
        }
        StringBuilder name = new StringBuilder(in.word());
        while (in.accept(".")) name.append('.').append(in.word());
        List<Expr> arguments = new ArrayList<>();
        if (in.accept("<")) {
            while (!in.accept(">")) {
                if (!arguments.isEmpty()) in.expect(",");
                arguments.add(type());
            }
        }
        return dimensions(new Expr(Expr.Kind.TYPE, name.toString(), arguments, null));
    }

    private Expr dimensions(Expr element) {
        if (!in.accept("[")) return element;
        in.expect("]");
        return dimensions(Expr.of(Expr.Kind.ARRAY_TYPE, "", element));
    }
}
