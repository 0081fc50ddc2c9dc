/** Narrowing drops high bits; widening keeps the sign, except from char. */
public class Casts {
    // status: exact
    public static byte low(int x) {
        return (byte) x;
    }

    // status: exact
    public static int unsigned(byte b) {
        return b & 0xFF;
    }

    // status: exact
    public static int throughChar(byte b) {
        return (char) b;
    }

    // status: exact
    public static int high(long x) {
        return (int) (x >> 32);
    }

    // status: exact
    public static boolean fits(long x) {
        return (int) x == x;
    }
}
