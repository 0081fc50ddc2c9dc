/** The smallest methods there are. */
public class Identity {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == x;
      @*/
    public static /*@ pure @*/ int same(int x) {
        return x;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result;
      @*/
    public static /*@ pure @*/ boolean yes() {
        return true;
    }

    // status: exact
    /*@ public normal_behavior
      @   assignable \nothing;
      @*/
    public static /*@ pure @*/ void nothing() {}
}
