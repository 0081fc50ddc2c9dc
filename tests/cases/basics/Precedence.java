/** A contract has the parentheses that it needs and no others. */
public class Precedence {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == a - (b - c);
      @*/
    public static /*@ pure @*/ int minus(byte a, byte b, byte c) {
        return a - (b - c);
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (a + b) * c;
      @*/
    public static /*@ pure @*/ int times(byte a, byte b, byte c) {
        return ((a + b)) * (c);
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == ((x & 1) == 1);
      @*/
    public static /*@ pure @*/ boolean odd(int x) {
        return (x & 1) == 1;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == x + y;
      @*/
    public static /*@ pure @*/ int negated(short x, short y) {
        return -(-x) - -y;
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires p ? q : r;
      @     ensures \result == 1;
      @   also
      @     requires p ? !q : !r;
      @     ensures \result == 2;
      @   |}
      @*/
    public static /*@ pure @*/ int nested(boolean p, boolean q, boolean r) {
        return (p ? q : r) ? 1 : 2;
    }
}
