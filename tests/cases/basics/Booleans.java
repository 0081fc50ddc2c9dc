/** Every operator on booleans. */
public class Booleans {
    // status: exact
    public static boolean xor(boolean p, boolean q) {
        return p ^ q;
    }

    // status: exact
    public static boolean implies(boolean p, boolean q) {
        return !p | q;
    }

    // status: exact
    public static boolean agree(boolean p, boolean q, boolean r) {
        return p == q != r;
    }

    // status: exact
    public static boolean compound(boolean p, boolean q, boolean r) {
        p &= q;
        p |= r;
        p ^= q;
        return p;
    }
}
