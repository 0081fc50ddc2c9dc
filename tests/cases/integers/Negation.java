/** The smallest value is its own negation. */
public class Negation {
    // status: exact
    public static int abs(int x) {
        return x < 0 ? -x : x;
    }

    // status: exact
    public static boolean isOwnNegation(long x) {
        return -x == x;
    }
}
