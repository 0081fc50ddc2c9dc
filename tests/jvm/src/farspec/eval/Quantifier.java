package farspec.eval;

import farspec.jml.Expr;
import farspec.jml.Unreadable;
import farspec.runtime.Hooks;
import farspec.runtime.Inconclusive;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/**
 * Evaluates a quantifier by trying each value that its range allows. The values just outside the
 * range and at the ends of the type are tried too, since the range must be well defined there.
 */
final class Quantifier {
    /** Of a longer range only the start and the end are tried, which can refute but not confirm. */
    private static final int LONGEST_RANGE = Hooks.RUN_FUEL + 100;
    private static final int SAMPLE = 40;
    private static final int LONGEST_PRODUCT_BITS = 4096;

    private final String op;
    private final boolean wraps;
    private final List<Variable> variables = new ArrayList<>();
    private final Bounds bounds;
    private final Code range;
    private final Code body;
    private final Ty type;

    private Object total;
    private boolean sampled;

    Quantifier(Expr expr, Scope outer) {
        op = expr.text();
        wraps = outer.wraps();
        Ty variableType = outer.types().resolve(expr.part(0));
        if (!variableType.isIntegral()) throw new Unreadable("cannot quantify over " + variableType);
        Scope scope = outer;
        for (Expr name : expr.partsFrom(3)) {
            variables.add(new Variable(variableType));
            scope = scope.with(name.text(), variables.get(variables.size() - 1));
        }
        range = scope.compile(expr.part(1)).asBoolean();
        Code inside = scope.compile(expr.part(2));
        boolean counts = op.equals("\\num_of");
        boolean logical = op.equals("\\forall") || op.equals("\\exists");
        type = logical ? Ty.BOOLEAN : counts ? Ty.LONG : inside.type().promotedWith(Ty.INT);
        body = inside.to(counts ? Ty.BOOLEAN : type);
        bounds = new Bounds(expr, variableType, scope);
    }

    Code code() {
        return new Code(type, this::evaluate);
    }

    private Object evaluate() {
        total = switch (op) {
            case "\\forall" -> true;
            case "\\exists" -> false;
            case "\\sum", "\\num_of" -> type.isFloating() ? Numbers.toFloating(0L, type) : 0L;
            case "\\product" -> type.isFloating() ? Numbers.toFloating(1L, type) : 1L;
            default -> null;
        };
        sampled = false;
        enumerate(0);
        boolean decided = Boolean.valueOf(op.equals("\\exists")).equals(total);
        if (sampled && !decided) throw new Inconclusive("the range of a quantifier is too long");
        if (total == null) throw new IllDefined("the range of " + op + " is empty");
        return total;
    }

    private void enumerate(int depth) {
        if (depth == variables.size()) {
            if (range.holds()) add(body.get());
            return;
        }
        for (long value : values(bounds.of(depth))) {
            Hooks.burn();
            variables.get(depth).set(value);
            enumerate(depth + 1);
        }
    }

    private Collection<Long> values(Bounds.Interval interval) {
        TreeSet<Long> values = new TreeSet<>();
        long low = interval.low();
        long high = interval.high();
        if (low <= high && Long.compareUnsigned(high - low, LONGEST_RANGE) > 0) {
            sampled = true;
            for (int i = 0; i < SAMPLE; i++) values.addAll(List.of(low + i, high - i, (long) i, (long) -i));
        } else {
            for (long i = 0; low <= high && i <= high - low; i++) values.add(low + i);
        }
        Bounds.Interval all = bounds.ofType();
        values.addAll(List.of(low - 1, high + 1, all.low(), all.high()));
        return values.subSet(all.low(), true, all.high(), true);
    }

    private void add(Object value) {
        total = switch (op) {
            case "\\forall" -> (Boolean) total & (Boolean) value;
            case "\\exists" -> (Boolean) total | (Boolean) value;
            case "\\num_of" -> (Long) total + ((Boolean) value ? 1 : 0);
            case "\\sum" -> Numbers.arithmetic('+', total, value, type, wraps);
            case "\\product" -> Numbers.arithmetic('*', total, value, type, wraps);
            default -> total == null ? value : extreme(total, value);
        };
        if (total instanceof BigInteger big && big.bitLength() > LONGEST_PRODUCT_BITS) {
            throw new Inconclusive("a product is too large");
        }
    }

    private Object extreme(Object a, Object b) {
        boolean least = op.equals("\\min");
        if (!type.isFloating()) return Numbers.compare(a, b) <= 0 == least ? a : b;
        double x = ((Number) a).doubleValue();
        double y = ((Number) b).doubleValue();
        return Numbers.toFloating(least ? Math.min(x, y) : Math.max(x, y), type);
    }
}
