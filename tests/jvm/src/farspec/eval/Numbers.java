package farspec.eval;

import java.math.BigDecimal;
import java.math.BigInteger;

/** Integers of any size, held as a Long where they fit, and their conversions. */
public final class Numbers {
    private Numbers() {}

    static Object fromJava(Object value) {
        if (value instanceof Character letter) return (long) letter;
        return ((Number) value).longValue();
    }

    static Object toJava(Object value, Ty type) {
        if (type.equals(Ty.BIGINT)) return big(value);
        return cast((Long) requireFit(value, type), type.raw());
    }

    /** Java's cast to an integral type, boxed. */
    public static Object cast(long value, Class<?> type) {
        if (type == int.class) return (int) value;
        if (type == char.class) return (char) value;
        if (type == short.class) return (short) value;
        if (type == byte.class) return (byte) value;
        return value;
    }

    public static BigInteger big(Object value) {
        return value instanceof Long small ? BigInteger.valueOf(small) : (BigInteger) value;
    }

    static Object normal(BigInteger value) {
        return value.bitLength() < Long.SIZE ? (Object) value.longValue() : value;
    }

    /** The low bits, as Java keeps them. */
    static Object wrap(Object value, Ty type) {
        return type.raw() == Ty.BIGINT.raw() ? value : fromJava(cast(((Number) value).longValue(), type.raw()));
    }

    static Object requireFit(Object value, Ty type) {
        if (!wrap(value, type).equals(value)) throw new IllDefined(value + " is out of range for " + type);
        return value;
    }

    static Object toFloating(Object value, Ty type) {
        if (type.raw() == float.class) return ((Number) value).floatValue();
        return ((Number) value).doubleValue();
    }

    /** A cast to an integral type: Java's if it wraps, else defined only where the value fits. */
    static Object toIntegral(Object value, Ty type, boolean wraps) {
        if (!(value instanceof Double || value instanceof Float)) {
            return wraps ? wrap(value, type) : requireFit(value, type);
        }
        double real = ((Number) value).doubleValue();
        if (wraps) return wrap(type.raw() == long.class ? (long) real : (long) (int) real, type);
        if (!Double.isFinite(real)) throw new IllDefined(real + " is out of range for " + type);
        return requireFit(normal(new BigDecimal(real).toBigInteger()), type);
    }

    static int compare(Object left, Object right) {
        if (left instanceof Long a && right instanceof Long b) return Long.compare(a, b);
        return big(left).compareTo(big(right));
    }

    /** One of {@code + - * / %}, with no overflow; division truncates. */
    static Object exact(char op, Object left, Object right) {
        if ((op == '/' || op == '%') && right.equals(0L)) throw new IllDefined("it divides by zero");
        if (left instanceof Long a && right instanceof Long b && a == a.intValue() && b == b.intValue()) {
            return switch (op) {
                case '+' -> a + b;
                case '-' -> a - b;
                case '*' -> a * b;
                case '/' -> a / b;
                default -> a % b;
            };
        }
        return normal(switch (op) {
            case '+' -> big(left).add(big(right));
            case '-' -> big(left).subtract(big(right));
            case '*' -> big(left).multiply(big(right));
            case '/' -> big(left).divide(big(right));
            default -> big(left).remainder(big(right));
        });
    }

    /** Rounding a double's result to float gives float's own result for each of these operators. */
    static Object floating(char op, Object left, Object right, Ty type) {
        double a = ((Number) left).doubleValue();
        double b = ((Number) right).doubleValue();
        double result = switch (op) {
            case '+' -> a + b;
            case '-' -> a - b;
            case '*' -> a * b;
            case '/' -> a / b;
            default -> a % b;
        };
        return toFloating(result, type);
    }

    static Object arithmetic(char op, Object left, Object right, Ty type, boolean wraps) {
        if (type.isFloating()) return floating(op, left, right, type);
        return wraps ? wrap(exact(op, left, right), type) : exact(op, left, right);
    }
}
