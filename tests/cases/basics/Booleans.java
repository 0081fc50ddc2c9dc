/** Every operator on booleans. */
public class Booleans {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (p != q);
      @*/
    public static /*@ pure @*/ boolean xor(boolean p, boolean q) {
        return p ^ q;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (!p || q);
      @*/
    public static /*@ pure @*/ boolean implies(boolean p, boolean q) {
        return !p | q;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == ((p == q) != r);
      @*/
    public static /*@ pure @*/ boolean agree(boolean p, boolean q, boolean r) {
        return p == q != r;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (((p && q) || r) != q);
      @*/
    public static /*@ pure @*/ boolean compound(boolean p, boolean q, boolean r) {
        p &= q;
        p |= r;
        p ^= q;
        return p;
    }
}
