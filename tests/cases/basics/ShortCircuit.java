/** The right operand runs only when it is needed. */
public class ShortCircuit {
    private /*@ spec_public @*/ boolean asked;

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires p;
      @     assignable asked;
      @     ensures asked;
      @     ensures \result;
      @   also
      @     requires !p;
      @     assignable \nothing;
      @     ensures !\result;
      @   |}
      @*/
    public boolean and(boolean p) {
        return p && (asked = true);
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires !p;
      @     assignable asked;
      @     ensures asked;
      @     ensures \result;
      @   also
      @     requires p;
      @     assignable \nothing;
      @     ensures \result;
      @   |}
      @*/
    public boolean or(boolean p) {
        return p || (asked = true);
    }

    // status: exact
    /*@ public normal_behavior
      @   assignable asked;
      @   ensures asked;
      @   ensures \result == p;
      @*/
    public boolean eager(boolean p) {
        return p & (asked = true);
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (d != 0 && n % d == 0);
      @*/
    public static /*@ pure @*/ boolean divides(int d, int n) {
        return d != 0 && n % d == 0;
    }
}
