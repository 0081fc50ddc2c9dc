import java.util.*;

/** Numbers, arrays, enums, records and exceptions. */
class Values {
    enum Coin { HEAD, TAIL { @Override public String toString() { return "t" + super.toString(); } } }

    record Mixed(int i, long l, double d, boolean b, char c, float f, String s) {}

    static class Sheep implements Cloneable {
        int age;

        Sheep copy() throws CloneNotSupportedException { return (Sheep) clone(); }

        @Override public int hashCode() { return age; }
    }

    static class Failure extends Exception {
        Failure(String message, Throwable cause) { super(message, cause); }
    }

    static class Resource implements AutoCloseable {
        @Override public void close() { throw new IllegalStateException("closing"); }
    }

    static String ints(int a, int b) {
        return Integer.toString(a, b % 40) + Integer.toHexString(a) + Integer.toBinaryString(b)
                + Integer.toOctalString(a)
                + " " + Integer.highestOneBit(a) + Integer.reverse(a) + Integer.reverseBytes(a)
                + Integer.rotateLeft(a, b)
                + Integer.rotateRight(a, b) + Integer.sum(a, b) + Integer.max(a, b) + Integer.compare(a, b)
                + Short.compare((short) a, (short) b) + Byte.toUnsignedInt((byte) a) + Integer.valueOf(a).byteValue();
    }

    static String longs(long a, int b) {
        return Long.toString(a, b % 40) + Long.toHexString(a) + Long.hashCode(a) + Long.highestOneBit(a)
                + Long.reverse(a)
                + Long.reverseBytes(a) + Long.rotateLeft(a, b) + Long.rotateRight(a, b) + Long.bitCount(a)
                + Long.valueOf(a).equals(b) + Long.valueOf(a).compareTo((long) b) + Long.valueOf(a).intValue();
    }

    static long[] reals(double a, float b) {
        return new long[] {Math.round(a), Math.round(b), Math.round(a + 0.5), Double.hashCode(a), Float.hashCode(b),
            Double.doubleToLongBits(Math.rint(a / 2)), Float.floatToIntBits(b), Double.compare(a, b),
            Double.valueOf(a).intValue(), Boolean.compare(Double.valueOf(a).equals(-a), Float.valueOf(b).isNaN())};
    }

    static long exact(int a, int b) { return Math.multiplyExact(Math.addExact(a, b), Math.negateExact(b)); }
    static long floors(long a, int b) { return Math.toIntExact(Math.floorDiv(a, b)) + Math.floorMod(a, b); }
    static double square(double a) { return Math.pow(a / 7, 2); }
    static double power(int a, int b) { return Math.pow(a % 30, b & 7); }

    static String parses(int n) {
        String[] texts = {"12", "-7", "+3", "", "-", " 1", "2147483648", "-2147483648", "ff", "1.5", ".5", "1.", ".",
                "TRUE", null};
        String text = texts[Math.floorMod(n, texts.length)];
        String log = "" + Boolean.parseBoolean(text);
        try { log += Integer.parseInt(text); } catch (NumberFormatException e) { log += "i"; }
        try { log += Long.valueOf(text, 16); } catch (NumberFormatException e) { log += "l"; }
        try { log += Byte.parseByte(text); } catch (NumberFormatException e) { log += "b"; }
        try { log += Double.parseDouble(text); } catch (RuntimeException e) { log += e.getClass().getName(); }
        return log;
    }

    static int[] copies(int[] a, int from, int to) { return Arrays.copyOfRange(Arrays.copyOf(a, 3), from % 6, to % 6); }
    static void fills(long[] a, int from, int to) { Arrays.fill(a, from % 4, to % 4, 7); }
    static void moves(int[] a, int[] b, int from, int to, int n) { System.arraycopy(a, from % 3, b, to % 3, n % 3); }
    static void stores(Object[] a, int n) { System.arraycopy(new Object[] {"s", n}, 0, a, 0, Math.min(2, a.length)); }
    static int sorts(double[] a, double key) { Arrays.sort(a); return Arrays.binarySearch(a, key); }
    static int searches(int[] a, int key, int to) { return Arrays.binarySearch(a, 0, to % 5, key); }
    static void sortsPart(String[] a, int to) { Arrays.sort(a, 0, to % 5, Comparator.reverseOrder()); }
    static String shows(char[] a, char[] b) { return Arrays.toString(a) + Arrays.hashCode(a) + Arrays.equals(a, b); }

    static int[] sortsMany(int seed) {
        int[] all = new int[70];
        for (int i = 0; i < all.length; i++) all[i] = (seed = seed * 1103515245 + 12345) >> 24;
        Arrays.sort(all);
        return all.clone();
    }

    static String enums(Coin a, Coin b, boolean known) {
        return a + a.name() + a.ordinal() + a.compareTo(b) + a.equals(b) + Coin.valueOf(known ? "TAIL" : "EDGE");
    }

    static String records(int i, long l, boolean b) {
        Mixed one = new Mixed(i, l, i % 99 / 4.0, b, 'c', 0.5f, "s");
        return one + " " + one.hashCode() + one.equals(new Mixed(i, 1, i % 99 / 4.0, true, 'c', 0.5f, "s"));
    }

    static String objects(Sheep sheep, int n) throws CloneNotSupportedException {
        return sheep.copy() + " " + sheep.equals(sheep.copy()) + Objects.hash(n, null, sheep) + Objects.equals(sheep, n)
                + Objects.toString(null, "none") + Objects.requireNonNullElse(null, n)
                + sheep.getClass().getSimpleName();
    }

    static String exceptions(int n) {
        try (Resource resource = new Resource()) {
            throw new Failure("at " + n, n > 0 ? new RuntimeException(new Error("deep")) : null);
        } catch (Failure e) {
            return e + " " + e.getCause() + Arrays.toString(e.getSuppressed()) + new AssertionError(n).getMessage()
                    + new Exception().initCause(e).getCause().getLocalizedMessage();
        }
    }

    // expect: stop
    static int identityHash() { return new Object().hashCode(); }

    // expect: stop
    static String messageOfTheJvm() {
        try { return "" + "".charAt(0); } catch (RuntimeException e) { return e.getMessage(); }
    }

    // expect: stop
    static double inexactFunction() { return Math.sin(1); }
}
