/** Literals in every notation. */
public class Literals {
    // status: exact
    public static int mask(int x) {
        return x & 0xFF00 | 0b101 | 017;
    }

    // status: exact
    public static boolean isMillion(long x) {
        return x == 1_000_000L;
    }

    // status: exact
    public static boolean isSpecial(char c) {
        return c == '\n' || c == '\'' || c == '\\' || c == '\177';
    }

    // status: exact
    public static boolean isSmallest(int i, long l) {
        return i == -2147483648 && l == -9223372036854775808L;
    }
}
