/** A test after a write is about the new value, so its precondition is not about the field. */
public class TestAfterWrite {
    private /*@ spec_public @*/ int f;

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires v > 0;
      @     assignable f;
      @     ensures f == v;
      @     ensures \result;
      @   also
      @     requires v <= 0;
      @     assignable f;
      @     ensures f == 0;
      @     ensures !\result;
      @   |}
      @*/
    public boolean store(int v) {
        f = v;
        if (f > 0) return true;
        f = 0;
        return false;
    }

    // status: exact
    /*@ public normal_behavior
      @   assignable f;
      @   ensures f == \old(f) / 2;
      @   ensures \result == (\old(f) / 2 == 0);
      @*/
    public boolean halveToZero() {
        f /= 2;
        return f == 0;
    }
}
