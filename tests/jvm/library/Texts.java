import java.util.*;

/** Strings, builders, characters and formats. */
class Texts {
    static class Dice {
        long state;

        Dice(int seed) { state = seed; }

        long bits() { return state = state * 6364136223846793005L + 1442695040888963407L; }

        int below(int n) { return (int) ((bits() >>> 33) % n); }

        int index() { return below(8) - 1; }

        char letter() { return "abAB ,1\t".charAt(below(8)); }

        String text() {
            String text = "";
            for (int n = below(6); n > 0; n--) text += letter();
            return text;
        }

        String part() { return below(10) == 0 ? null : below(2) == 0 ? "" + letter() : text(); }
    }

    private static Object stringStep(String s, Dice d) {
        switch (d.below(20)) {
            case 0: return s.charAt(d.index());
            case 1: return s.substring(d.index()) + s.substring(d.index(), d.index());
            case 2: return s.indexOf(d.part()) + " " + s.lastIndexOf(d.part()) + s.contains(d.part());
            case 3: return s.indexOf(d.letter(), d.index()) + " " + s.lastIndexOf(d.letter());
            case 4: return s.startsWith(d.part()) + " " + s.endsWith(d.part()) + s.startsWith(d.text(), d.index());
            case 5: return s.compareTo(d.part());
            case 6: return s.equals(d.part()) + " " + s.equalsIgnoreCase(d.part()) + s.hashCode();
            case 7: return s.trim() + "|" + s.strip() + "|" + s.isBlank() + s.isEmpty();
            case 8: return s.toUpperCase() + s.toLowerCase();
            case 9: return s.concat(d.part());
            case 10: return s.repeat(d.index());
            case 11: return s.replace(d.letter(), d.letter()) + s.replace(d.letter() + "", d.part());
            case 12: return Arrays.toString(s.split(d.below(2) == 0 ? "," : "a" + d.letter()));
            case 13: return new String(s.toCharArray(), d.index(), d.index());
            case 14: return String.valueOf(s.toCharArray(), d.index(), d.index());
            case 15: return String.join(d.part(), s, d.part()) + String.join("-", List.of(s, s));
            case 16: return s.subSequence(d.index(), d.index());
            case 17: return s.indexOf(d.text(), d.index());
            case 18: return s.lastIndexOf(d.text(), d.index()) + " " + s.lastIndexOf(d.letter(), d.index());
            default: return s.compareToIgnoreCase(d.part());
        }
    }

    private static Object builderStep(StringBuilder b, Dice d) {
        switch (d.below(16)) {
            case 0: return b.charAt(d.index());
            case 1: return b.insert(d.index(), d.part());
            case 2: return b.insert(d.index(), d.letter());
            case 3: return b.insert(d.index(), d.below(20));
            case 4: return b.deleteCharAt(d.index());
            case 5: return b.delete(d.index(), d.index());
            case 6: return b.replace(d.index(), d.index(), d.part());
            case 7: b.setCharAt(d.index(), d.letter()); return b;
            case 8: b.setLength(d.index()); return b.length();
            case 9: return b.reverse();
            case 10: return b.indexOf(d.part()) + b.substring(d.index(), d.index());
            case 11: return b.append(d.part(), d.index(), d.index());
            case 12: return b.append(d.text().toCharArray()).append(1.5f).append(true);
            case 13: return b.compareTo(new StringBuilder(d.part()));
            default: return b.append(d.part());
        }
    }

    private static String drive(int seed, boolean builds) {
        Dice d = new Dice(seed);
        StringBuilder builder = new StringBuilder();
        String log = "";
        for (int i = 0; i < 25; i++) {
            try {
                log += (builds ? builderStep(builder, d) : stringStep(d.text(), d)) + ";";
            } catch (RuntimeException e) {
                log += e.getClass().getSimpleName();
            }
        }
        return log;
    }

    static String strings(int seed) { return drive(seed, false); }
    static String builders(int seed) { return drive(seed, true); }

    static String characters(int n) {
        char c = (char) (n * 37 & 127);
        return "" + Character.isDigit(c) + Character.isLetter(c) + Character.isLetterOrDigit(c)
                + Character.isWhitespace(c)
                + Character.isUpperCase(c) + Character.toUpperCase(c) + Character.toLowerCase(c)
                + Character.isISOControl(c)
                + Character.digit(c, n % 40) + Character.getNumericValue(c) + Character.forDigit(n % 40, 16)
                + Character.compare(c, 'm') + Character.valueOf(c).compareTo('m') + Character.toString(c);
    }

    static String anyDouble(int seed) { return "" + Double.longBitsToDouble(new Dice(seed).bits()); }
    static String anyFloat(int seed) { return "" + Float.intBitsToFloat((int) (new Dice(seed).bits() >> 32)); }

    static String fractions(int seed) {
        Dice d = new Dice(seed);
        double value = (d.below(200000) - 1000) / (double) (d.below(3000) + 1);
        return value + " " + (float) value + " " + value / 1e6 + " " + value * 1e6
                + String.format(" %f %.0f %.2f %8.1f %-8.3f| %08.2f %.3f", value, value, value, value, value, value,
                value / 1e5);
    }

    static String limits() {
        return Arrays.toString(new double[] {Double.MAX_VALUE, Double.MIN_VALUE, -0.0, -1 / 0.0, 1e7, 0.001, 1e-4})
                + Arrays.toString(new float[] {Float.MAX_VALUE, Float.MIN_VALUE, Float.NaN});
    }

    static void prints(int n, char c, boolean b) {
        System.out.printf("%d|%5d|%-5d|%05d|%x|%s|%6s|%c|%b%%%n", n, n, n, n, n & 255, n, null, c, b);
        System.out.print(new char[] {'a', 'b'});
        System.out.println(List.of(n, 1L, 'c', 2.5));
        System.err.println("not shown");
        System.out.println();
    }

    // expect: stop
    static String digitsThatJdksDifferOn() { double large = 2e23; return "" + large; }

    // expect: stop
    static boolean sharedString() { return "ab".substring(2) == "ba".substring(2); }
}
