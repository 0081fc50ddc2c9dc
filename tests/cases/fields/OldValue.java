/** The result is the value that the field had before. */
public class OldValue {
    private /*@ spec_public @*/ int f;

    // status: exact
    /*@ public normal_behavior
      @   assignable f;
      @   ensures f == v;
      @   ensures \result == \old(f);
      @*/
    public int exchange(int v) {
        int was = f;
        f = v;
        return was;
    }
}
