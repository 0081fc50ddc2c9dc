/** Bitwise operators mixed with arithmetic. */
public class BitTricks {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (x > 0 && (x & (x - 1)) == 0);
      @*/
    public static /*@ pure @*/ boolean isPowerOfTwo(int x) {
        return x > 0 && (x & x - 1) == 0;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == \java_math(x & -x);
      @*/
    public static /*@ pure code_java_math @*/ int lowest(int x) {
        return x & -x;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (flags & ~mask);
      @*/
    public static /*@ pure @*/ int clear(int flags, int mask) {
        return flags & ~mask;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == b;
      @*/
    public static /*@ pure @*/ int xorSwap(int a, int b) {
        a ^= b;
        b ^= a;
        a ^= b;
        return a;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (((high & 0xFF) << 8) | (low & 0xFF));
      @*/
    public static /*@ pure @*/ int pack(byte high, byte low) {
        return (high & 0xFF) << 8 | low & 0xFF;
    }
}
