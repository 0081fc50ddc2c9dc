/** Bitwise operators mixed with arithmetic. */
public class BitTricks {
    // status: exact
    public static boolean isPowerOfTwo(int x) {
        return x > 0 && (x & x - 1) == 0;
    }

    // status: exact
    public static int lowest(int x) {
        return x & -x;
    }

    // status: exact
    public static int clear(int flags, int mask) {
        return flags & ~mask;
    }

    // status: exact
    public static int xorSwap(int a, int b) {
        a ^= b;
        b ^= a;
        a ^= b;
        return a;
    }

    // status: exact
    public static int pack(byte high, byte low) {
        return (high & 0xFF) << 8 | low & 0xFF;
    }
}
