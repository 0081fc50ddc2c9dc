/** Only the last write of a path shows. */
public class WrittenTwice {
    private /*@ spec_public @*/ int f;

    // status: exact
    /*@ public normal_behavior
      @   assignable f;
      @   ensures f == v;
      @*/
    public void overwrite(int v) {
        f = 1;
        f = v;
    }

    // status: exact
    /*@ public normal_behavior
      @   assignable f;
      @   ensures f == \old(f) / 2 - 1;
      @*/
    public void twoSteps() {
        f = f / 2;
        f = f - 1;
    }

    // status: exact
    /*@ public normal_behavior
      @   assignable f;
      @   ensures f == \old(f);
      @*/
    public void restore(int v) {
        int was = f;
        f = v;
        f = was;
    }
}
