package farspec.input;

import farspec.eval.Numbers;
import java.util.ArrayList;
import java.util.List;

/** The numbers and strings of one input. Later ones often repeat earlier ones, or differ from them by one. */
final class Scalars {
    private static final List<Long> EDGES = List.of(0L, 31L, 32L, 63L, 64L, 127L, -128L, 255L, 256L, 32767L, -32768L,
            65535L, 65536L, 46341L, 1L << 30, 1L << 32, 1L << 53, (long) Integer.MAX_VALUE, (long) Integer.MIN_VALUE);
    private static final List<Double> REAL_EDGES = List.of(Double.NaN, Double.NaN, 0.0, -0.0, Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY, Double.MAX_VALUE, -Double.MAX_VALUE, Double.MIN_VALUE, (double) Float.MAX_VALUE,
            (double) Float.MIN_VALUE, 0.1, 0.5, -0.5, 1e10, -1e10, 0x1p31, 0x1p53, 0x1p63);
    private static final List<String> WORDS = List.of("", "", "a", "b", "ab", "aa", "aba", "abc", "Aa", "BB", " ",
            " a ", "0", "-1", "42", "null", "true", "Hello, World", "\u00df\u0130", "\ud83d\ude00", "\t\n");
    private static final String LETTERS = "aabbezAZ059 _-.\n\u00e9";

    private final Dice dice;
    private final Constants own;
    private final Constants nearby;
    /** The chance, in percent, of a value that is not small. It is often low, so that all indices are in bounds. */
    private final int largePercent;
    private final List<Long> integers = new ArrayList<>();
    private final List<Double> reals = new ArrayList<>();
    private final List<String> strings = new ArrayList<>();

    Scalars(Dice dice, Constants own, Constants nearby) {
        this.dice = dice;
        this.own = own;
        this.nearby = nearby;
        this.largePercent = dice.pick(List.of(0, 15, 40, 70, 95));
    }

    Object primitive(Class<?> type) {
        if (type == boolean.class) return dice.percent(50);
        if (type == double.class) return real();
        if (type == float.class) return (float) real();
        if (type == char.class && dice.percent(50)) return letter();
        long value = integer(type);
        integers.add(value);
        return Numbers.cast(value, type);
    }

    private Constants constants() {
        return dice.percent(80) ? own : nearby;
    }

    private long integer(Class<?> type) {
        if (!dice.percent(largePercent)) return dice.percent(80) ? dice.below(4) : dice.between(-2, 9);
        List<Long> named = constants().integers();
        long max = type == long.class ? Long.MAX_VALUE
                : type == byte.class ? Byte.MAX_VALUE
                : type == short.class ? Short.MAX_VALUE
                : Integer.MAX_VALUE;
        return switch (dice.below(12)) {
            case 0, 1, 2, 3 -> near(named.isEmpty() ? 0 : dice.pick(named));
            case 4, 5 -> near(integers.isEmpty() ? 0 : dice.pick(integers));
            case 6, 7 -> near(dice.percent(50) ? max : -max - 1);
            case 8 -> near(dice.pick(EDGES));
            case 9 -> named.isEmpty() || dice.percent(50) ? -1 : near(-dice.pick(named));
            case 10 -> dice.between(-100, 100);
            default -> dice.bits() >> dice.below(Long.SIZE);
        };
    }

    private long near(long value) {
        return dice.percent(50) ? value : value + dice.between(-1, 1);
    }

    private double real() {
        List<Double> named = constants().reals();
        double value = !dice.percent(largePercent + 10) ? dice.between(-4, 8) / 2.0 : switch (dice.below(6)) {
            case 0 -> named.isEmpty() ? 1 : nudge(dice.pick(named));
            case 1 -> reals.isEmpty() ? -1 : nudge(dice.pick(reals));
            case 2 -> dice.percent(50) ? Double.longBitsToDouble(dice.bits()) : dice.between(-9999, 9999) / 100.0;
            default -> dice.pick(REAL_EDGES);
        };
        reals.add(value);
        return value;
    }

    private double nudge(double value) {
        return dice.pick(List.of(value, value, -value, value + 1, value - 1, Math.nextUp(value), Math.nextDown(value)));
    }

    private char letter() {
        List<Long> named = constants().integers();
        return named.isEmpty() || dice.percent(60)
                ? LETTERS.charAt(dice.below(LETTERS.length()))
                : (char) near(dice.pick(named));
    }

    /** Equal strings are sometimes one object and sometimes two. */
    String string() {
        List<String> named = constants().strings();
        String text = switch (dice.below(8)) {
            case 0, 1 -> named.isEmpty() ? dice.pick(WORDS) : dice.pick(named);
            case 2 -> named.isEmpty() ? letters()
                    : dice.percent(50) ? dice.pick(named) + letters()
                    : letters() + dice.pick(named);
            case 3 -> strings.isEmpty() ? "" : dice.pick(strings);
            case 4, 5 -> letters();
            default -> dice.pick(WORDS);
        };
        strings.add(dice.percent(50) ? text.intern() : new String(text.toCharArray()));
        integers.add((long) text.length());
        return strings.get(strings.size() - 1);
    }

    private String letters() {
        StringBuilder text = new StringBuilder();
        for (int n = dice.below(5); n > 0; n--) text.append(letter());
        return text.toString();
    }

    int length() {
        int length = dice.percent(92) ? dice.pick(List.of(0, 1, 2, 2, 3, 3, 4, 4, 5)) : dice.between(6, 12);
        integers.add((long) length);
        return length;
    }
}
