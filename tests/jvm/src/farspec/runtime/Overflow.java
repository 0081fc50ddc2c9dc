package farspec.runtime;

/**
 * Java's integer operations, which also record whether a result wrapped around. Where that matters, the code
 * under test calls these in place of the JVM's instructions, after which they are named.
 */
public final class Overflow {
    private static boolean happened;
    private static boolean beforeGhost;

    private Overflow() {}

    public static void forget() {
        happened = false;
    }

    /** Whether a result wrapped around since {@link #forget}. */
    public static boolean happened() {
        return happened;
    }

    /** Starts a {@code set} statement. Its arithmetic is JML's, so it has no meaning where Java's wraps around. */
    public static void beginGhost() {
        beforeGhost = happened;
        happened = false;
    }

    public static void endGhost() {
        if (happened) throw Hooks.spoil("a set statement overflows");
        happened = beforeGhost;
    }

    private static int toInt(long exact) {
        happened |= (int) exact != exact;
        return (int) exact;
    }

    private static int narrowed(int exact, int result) {
        happened |= result != exact;
        return result;
    }

    public static int iadd(int a, int b) {
        return toInt((long) a + b);
    }

    public static int isub(int a, int b) {
        // javac also compiles `a += Integer.MIN_VALUE` to this, and one of the two overflows for every `a`.
        happened |= b == Integer.MIN_VALUE;
        return toInt((long) a - b);
    }

    public static int imul(int a, int b) {
        return toInt((long) a * b);
    }

    public static int idiv(int a, int b) {
        return toInt((long) a / b);
    }

    public static int ineg(int a) {
        return toInt(-(long) a);
    }

    public static long ladd(long a, long b) {
        happened |= b > 0 ? a > Long.MAX_VALUE - b : a < Long.MIN_VALUE - b;
        return a + b;
    }

    public static long lsub(long a, long b) {
        happened |= b > 0 ? a < Long.MIN_VALUE + b : a > Long.MAX_VALUE + b;
        return a - b;
    }

    public static long lmul(long a, long b) {
        // The product fits if its upper half only repeats the sign of its lower half.
        happened |= Math.multiplyHigh(a, b) != a * b >> Long.SIZE - 1;
        return a * b;
    }

    public static long ldiv(long a, long b) {
        happened |= a == Long.MIN_VALUE && b == -1;
        return a / b;
    }

    public static long lneg(long a) {
        return lsub(0, a);
    }

    public static int l2i(long a) {
        return toInt(a);
    }

    public static int d2i(double a) {
        happened |= !(Integer.MIN_VALUE - 1.0 < a && a < Integer.MAX_VALUE + 1.0);
        return (int) a;
    }

    public static long d2l(double a) {
        happened |= !(-0x1p63 <= a && a < 0x1p63);
        return (long) a;
    }

    public static int f2i(float a) {
        return d2i(a);
    }

    public static long f2l(float a) {
        return d2l(a);
    }

    public static int i2b(int a) {
        return narrowed(a, (byte) a);
    }

    public static int i2c(int a) {
        return narrowed(a, (char) a);
    }

    public static int i2s(int a) {
        return narrowed(a, (short) a);
    }
}
