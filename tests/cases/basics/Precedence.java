/** A contract has the parentheses that it needs and no others. */
public class Precedence {
    // status: exact
    public static int minus(byte a, byte b, byte c) {
        return a - (b - c);
    }

    // status: exact
    public static int times(byte a, byte b, byte c) {
        return ((a + b)) * (c);
    }

    // status: exact
    public static boolean odd(int x) {
        return (x & 1) == 1;
    }

    // status: exact
    public static int negated(short x) {
        return -(-x) - -x;
    }

    // status: exact
    public static int nested(boolean p, boolean q, boolean r) {
        return (p ? q : r) ? 1 : 2;
    }
}
