package farspec.eval;

import farspec.jml.Expr;
import farspec.jml.Unreadable;
import java.util.function.IntPredicate;

/** Unary, binary and conditional operators, and casts. */
final class Operators {
    private Operators() {}

    static Code unary(String op, Code operand, boolean wraps) {
        if (op.equals("!")) {
            Code truth = operand.asBoolean();
            return new Code(Ty.BOOLEAN, () -> !truth.holds());
        }
        Ty type = operand.type().promotedWith(Ty.INT);
        Code value = operand.to(type);
        if (op.equals("+")) return value;
        if (op.equals("~")) return bitwise("^", value, Code.constant(type, -1L));
        if (type.isFloating()) {
            return new Code(type, () -> Numbers.toFloating(-((Number) value.get()).doubleValue(), type));
        }
        return arithmetic('-', Code.constant(type, 0L), value, wraps);
    }

    static Code binary(String op, Code left, Code right, boolean wraps) {
        boolean truths = left.type().unboxed().equals(Ty.BOOLEAN);
        return switch (op) {
            case "&&", "||", "==>", "<==", "<==>", "<=!=>" -> logical(op, left.asBoolean(), right.asBoolean());
            case "&", "|", "^" -> truths ? logical(op, left.asBoolean(), right.asBoolean()) : bitwise(op, left, right);
            case "==" -> equality(left, right);
            case "!=" -> unary("!", equality(left, right), wraps);
            case "<", "<=", ">", ">=" -> comparison(op, left, right);
            case "<:", "<:=" -> subtype(left.to(Ty.CLASS), right.to(Ty.CLASS));
            case "<<", ">>", ">>>" -> shift(op, left, right.asInteger());
            default -> op.equals("+") && (left.type().equals(Ty.STRING) || right.type().equals(Ty.STRING))
                    ? concatenation(left, right)
                    : arithmetic(op.charAt(0), left, right, wraps);
        };
    }

    private static Code logical(String op, Code left, Code right) {
        return new Code(Ty.BOOLEAN, switch (op) {
            case "&&" -> () -> left.holds() && right.holds();
            case "||" -> () -> left.holds() || right.holds();
            case "==>" -> () -> !left.holds() || right.holds();
            case "<==" -> () -> left.holds() || !right.holds();
            case "&" -> () -> left.holds() & right.holds();
            case "|" -> () -> left.holds() | right.holds();
            case "<==>" -> () -> left.holds() == right.holds();
            default -> () -> left.holds() != right.holds();
        });
    }

    private static Code arithmetic(char op, Code left, Code right, boolean wraps) {
        Ty type = left.type().promotedWith(right.type());
        Code a = left.to(type);
        Code b = right.to(type);
        return new Code(type, () -> Numbers.arithmetic(op, a.get(), b.get(), type, wraps));
    }

    private static Code concatenation(Code left, Code right) {
        return new Code(Ty.STRING, () -> {
            Object a = left.toJava();
            Object b = right.toJava();
            return Calls.guarded("toString", () -> String.valueOf(a) + b);
        });
    }

    /** The operand of a bit operator must fit its Java type. */
    private static long bits(Code operand) {
        return (Long) Numbers.requireFit(operand.get(), operand.type().equals(Ty.INT) ? Ty.INT : Ty.LONG);
    }

    private static Code bitwise(String op, Code left, Code right) {
        Ty type = left.type().promotedWith(right.type());
        if (type.isFloating()) throw new Unreadable("`" + op + "` takes no " + type);
        Code a = left.to(type);
        Code b = right.to(type);
        return new Code(type, switch (op) {
            case "&" -> () -> bits(a) & bits(b);
            case "|" -> () -> bits(a) | bits(b);
            default -> () -> bits(a) ^ bits(b);
        });
    }

    private static Code shift(String op, Code left, Code distance) {
        Ty type = left.type().promotedWith(Ty.INT);
        if (type.isFloating()) throw new Unreadable("`" + op + "` takes no " + type);
        Code value = left.to(type);
        if (type.equals(Ty.INT)) {
            return Code.fromJava(type, switch (op) {
                case "<<" -> () -> (int) bits(value) << bits(distance);
                case ">>" -> () -> (int) bits(value) >> bits(distance);
                default -> () -> (int) bits(value) >>> bits(distance);
            });
        }
        return new Code(type, switch (op) {
            case "<<" -> () -> bits(value) << bits(distance);
            case ">>" -> () -> bits(value) >> bits(distance);
            default -> () -> bits(value) >>> bits(distance);
        });
    }

    private static Code equality(Code left, Code right) {
        if (!left.type().isPrimitive() && !right.type().isPrimitive()) {
            return new Code(Ty.BOOLEAN, () -> left.get() == right.get());
        }
        if (left.type().equals(Ty.BOOLEAN) || right.type().equals(Ty.BOOLEAN)) {
            return logical("<==>", left.asBoolean(), right.asBoolean());
        }
        return comparison("==", left, right);
    }

    private static Code comparison(String op, Code left, Code right) {
        Ty type = left.type().promotedWith(right.type());
        Code a = left.to(type);
        Code b = right.to(type);
        IntPredicate accepts = switch (op) {
            case "<" -> order -> order < 0;
            case "<=" -> order -> order <= 0;
            case ">" -> order -> order > 0;
            case ">=" -> order -> order >= 0;
            default -> order -> order == 0;
        };
        if (!type.isFloating()) return new Code(Ty.BOOLEAN, () -> accepts.test(Numbers.compare(a.get(), b.get())));
        return new Code(Ty.BOOLEAN, () -> {
            double x = ((Number) a.get()).doubleValue();
            double y = ((Number) b.get()).doubleValue();
            return !Double.isNaN(x) && !Double.isNaN(y) && accepts.test(x == y ? 0 : Double.compare(x, y));
        });
    }

    private static Code subtype(Code left, Code right) {
        return new Code(Ty.BOOLEAN, () -> {
            Class<?> sub = (Class<?>) left.nonNull();
            return ((Class<?>) right.nonNull()).isAssignableFrom(sub);
        });
    }

    static Code conditional(Expr expr, Scope scope) {
        Code test = scope.compile(expr.part(0)).asBoolean();
        Code first = scope.compile(expr.part(1));
        Code second = scope.compile(expr.part(2));
        Ty type = takesLiteral(first.type(), expr.part(2)) ? first.type().unboxed()
                : takesLiteral(second.type(), expr.part(1)) ? second.type().unboxed()
                : join(first.type(), second.type());
        Code then = type.isIntegral() ? first.unboxed() : first.to(type);
        Code otherwise = type.isIntegral() ? second.unboxed() : second.to(type);
        return new Code(type, () -> test.holds() ? then.get() : otherwise.get());
    }

    /** In {@code b ? c : 0} the char stays a char, since the constant fits it. */
    private static boolean takesLiteral(Ty narrow, Expr other) {
        return other.value() instanceof Integer value && narrow.unboxed().isIntegral()
                && Numbers.wrap((long) value, narrow.unboxed()).equals((long) value);
    }

    private static Ty join(Ty a, Ty b) {
        if (a.raw() == b.raw()) return a;
        if (a.unboxed().isPrimitive() && a.unboxed().widensTo(b.unboxed())) return b.unboxed();
        if (b.unboxed().isPrimitive() && b.unboxed().widensTo(a.unboxed())) return a.unboxed();
        if (a.unboxed().isNumeric() && b.unboxed().isNumeric()) return a.promotedWith(b);
        if (a.boxed().widensTo(b.boxed())) return b.boxed();
        if (b.boxed().widensTo(a.boxed())) return a.boxed();
        return Types.hierarchy(a.boxed().raw()).stream()
                .filter(parent -> parent != Object.class && parent.isAssignableFrom(b.boxed().raw()))
                .findFirst()
                .map(Ty::of)
                .orElse(Ty.OBJECT);
    }

    static Code cast(Ty target, Code operand, boolean wraps) {
        if (!target.isPrimitive()) {
            if (operand.type().isPrimitive()) return operand.to(target);
            return new Code(target, () -> {
                Object value = operand.get();
                if (value != null && !target.raw().isInstance(value)) {
                    throw new IllDefined("the cast to " + target + " fails");
                }
                return value;
            });
        }
        Code plain = (operand.type().unboxed().isPrimitive() ? operand : cast(target.boxed(), operand, wraps))
                .unboxed();
        if (!target.isNumeric() || !plain.type().isNumeric()) return plain.to(target);
        if (target.isFloating()) return new Code(target, () -> Numbers.toFloating(plain.get(), target));
        return new Code(target, () -> Numbers.toIntegral(plain.get(), target, wraps));
    }
}
