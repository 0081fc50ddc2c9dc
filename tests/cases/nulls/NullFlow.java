/** Null that is passed to a method makes its parameter nullable. */
public class NullFlow {
    private /*@ spec_public nullable @*/ Object held = new Object();

    /*@ private normal_behavior
      @   assignable held;
      @   ensures held == o;
      @*/
    private void hold(/*@ nullable @*/ Object o) {
        held = o;
    }

    /*@ public normal_behavior
      @   assignable held;
      @   ensures held == null;
      @*/
    public void release() {
        hold(null);
    }

    /*@ public normal_behavior
      @   ensures \result == held;
      @*/
    public /*@ pure nullable @*/ Object held() {
        return held;
    }
}
