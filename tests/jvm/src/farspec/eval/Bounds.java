package farspec.eval;

import farspec.jml.Expr;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Finds, from a quantifier's range, an interval for each variable once the earlier ones have values. */
final class Bounds {
    record Interval(long low, long high) {}

    /** That {@code small + gap <= large}. */
    private record Inequality(Expr small, Expr large, int gap) {}

    /** That {@code slack >= 0}, where the slack is linear in the variable. */
    private record Limit(Code slack, Variable variable) {}

    private static final Interval EMPTY = new Interval(0, -1);

    private final Scope scope;
    private final Interval whole;
    private final List<String> names;
    private final List<Inequality> inequalities = new ArrayList<>();
    private final List<List<Limit>> limits = new ArrayList<>();

    Bounds(Expr quantifier, Ty type, Scope scope) {
        this.scope = scope;
        this.names = quantifier.partsFrom(3).stream().map(Expr::text).toList();
        long high = Stream.of((long) Byte.MAX_VALUE, (long) Short.MAX_VALUE, 0xFFFFL, 0x7FFF_FFFFL, Long.MAX_VALUE)
                .filter(each -> Numbers.wrap(each, type).equals(each))
                .reduce(0L, Math::max);
        whole = new Interval(type.raw() == char.class ? 0 : -high - 1, high);
        collect(quantifier.part(1));
        Expr body = quantifier.part(2);
        if (quantifier.text().equals("\\forall") && body.is(Expr.Kind.BINARY, "==>")) collect(body.part(0));
        if (quantifier.text().equals("\\exists") || quantifier.text().equals("\\num_of")) collect(body);
        for (int depth = names.size() - 1; depth >= 0; depth--) {
            limits.add(0, limitsOn(depth));
            eliminate(names.get(depth));
        }
    }

    private void collect(Expr conjunct) {
        if (conjunct.is(Expr.Kind.CALL, "\\java_math") && conjunct.part(0).kind() == Expr.Kind.BINARY) {
            Expr inside = conjunct.part(0);
            collect(Expr.of(Expr.Kind.BINARY, inside.text(), wrapped(inside.part(0)), wrapped(inside.part(1))));
        }
        if (conjunct.kind() != Expr.Kind.BINARY) return;
        Expr left = conjunct.part(0);
        Expr right = conjunct.part(1);
        switch (conjunct.text()) {
            case "&&", "&" -> conjunct.parts().forEach(this::collect);
            case "<", "<=" -> order(left, right, conjunct.text().equals("<") ? 1 : 0);
            case ">", ">=" -> order(right, left, conjunct.text().equals(">") ? 1 : 0);
            case "==" -> {
                order(left, right, 0);
                order(right, left, 0);
            }
            default -> {}
        }
    }

    private static Expr wrapped(Expr expr) {
        return expr.kind() == Expr.Kind.NAME ? expr : Expr.of(Expr.Kind.CALL, "\\java_math", expr);
    }

    private void order(Expr small, Expr large, int gap) {
        if (scope.compile(small).type().unboxed().isIntegral() && scope.compile(large).type().unboxed().isIntegral()) {
            inequalities.add(new Inequality(small, large, gap));
        }
    }

    /** From {@code i < j} and {@code j < n}, the earlier variable learns {@code i + 1 < n}. */
    private void eliminate(String name) {
        List<Inequality> known = List.copyOf(inequalities);
        for (Inequality below : known) {
            for (Inequality above : known) {
                if (below.large().is(Expr.Kind.NAME, name) && above.small().is(Expr.Kind.NAME, name)) {
                    inequalities.add(new Inequality(below.small(), above.large(), below.gap() + above.gap()));
                }
            }
        }
    }

    private List<Limit> limitsOn(int depth) {
        List<String> variable = List.of(names.get(depth));
        List<String> later = names.subList(depth + 1, names.size());
        List<Limit> found = new ArrayList<>();
        for (Inequality each : inequalities) {
            Expr both = Expr.of(Expr.Kind.BINARY, "-", each.large(), each.small());
            if (both.mentions(later) || !isLinear(both, variable)) continue;
            Code large = scope.compile(each.large()).asInteger();
            Code small = scope.compile(each.small()).asInteger();
            Code slack = new Code(Ty.BIGINT,
                    () -> Numbers.exact('-', Numbers.exact('-', large.get(), small.get()), (long) each.gap()));
            found.add(new Limit(slack, scope.variables().get(names.get(depth))));
        }
        return found;
    }

    /** Wrapping arithmetic on the variable is not linear, so it gives no bound. */
    private boolean isLinear(Expr difference, List<String> variable) {
        return difference.parts().stream()
                .allMatch(side -> scope.wraps()
                        ? side.kind() == Expr.Kind.NAME || !side.mentions(variable)
                        : isLinearTerm(side, variable));
    }

    private static boolean isLinearTerm(Expr expr, List<String> variable) {
        if (expr.kind() == Expr.Kind.NAME || !expr.mentions(variable)) return true;
        boolean scaled = expr.is(Expr.Kind.BINARY, "*") && !expr.parts().stream().allMatch(p -> p.mentions(variable));
        boolean sum = expr.is(Expr.Kind.BINARY, "+") || expr.is(Expr.Kind.BINARY, "-") || expr.is(Expr.Kind.UNARY, "-");
        return (scaled || sum) && expr.parts().stream().allMatch(part -> isLinearTerm(part, variable));
    }

    Interval ofType() {
        return whole;
    }

    Interval of(int depth) {
        BigInteger low = BigInteger.valueOf(whole.low());
        BigInteger high = BigInteger.valueOf(whole.high());
        for (Limit limit : limits.get(depth)) {
            BigInteger offset;
            BigInteger slope;
            try {
                offset = slackAt(limit, 0);
                slope = slackAt(limit, 1).subtract(offset);
            } catch (IllDefined guardedOrWrong) {
                // An ill-defined bound is skipped: either a guard makes the range false, or evaluating it fails too.
                return new Interval(low.longValue(), low.longValue());
            }
            if (slope.signum() > 0) low = low.max(floorDivide(offset, slope).negate());
            if (slope.signum() < 0) high = high.min(floorDivide(offset, slope.negate()));
            if (low.compareTo(high) > 0 || slope.signum() == 0 && offset.signum() < 0) return EMPTY;
        }
        return new Interval(low.longValue(), high.longValue());
    }

    private static BigInteger slackAt(Limit limit, long value) {
        limit.variable().set(value);
        return Numbers.big(limit.slack().get());
    }

    private static BigInteger floorDivide(BigInteger value, BigInteger positive) {
        return value.subtract(value.mod(positive)).divide(positive);
    }
}
