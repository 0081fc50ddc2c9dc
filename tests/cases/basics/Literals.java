/** Literals in every notation. */
public class Literals {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == ((x & 0xFF00) | 0b101 | 017);
      @*/
    public static /*@ pure @*/ int mask(int x) {
        return x & 0xFF00 | 0b101 | 017;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (x == 1_000_000L);
      @*/
    public static /*@ pure @*/ boolean isMillion(long x) {
        return x == 1_000_000L;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (c == '\n' || c == '\'' || c == '\\' || c == '\177');
      @*/
    public static /*@ pure @*/ boolean isSpecial(char c) {
        return c == '\n' || c == '\'' || c == '\\' || c == '\177';
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (i == Integer.MIN_VALUE && l == Long.MIN_VALUE);
      @*/
    public static /*@ pure @*/ boolean isSmallest(int i, long l) {
        return i == -2147483648 && l == -9223372036854775808L;
    }
}
