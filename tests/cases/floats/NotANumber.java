/** NaN is not equal to itself, so `==` cannot state a result that may be NaN. */
public class NotANumber {
    private /*@ spec_public @*/ double stored;

    /*@ public normal_behavior
      @   ensures \result == (x != x);
      @*/
    public static /*@ pure @*/ boolean isNaN(double x) {
        return x != x;
    }

    /*@ public normal_behavior
      @   ensures Double.compare(\result, x) == 0;
      @*/
    public static /*@ pure @*/ double same(double x) {
        return x;
    }

    /*@ public normal_behavior
      @   ensures \result == !(a < b);
      @*/
    public static /*@ pure @*/ boolean notLess(float a, float b) {
        return !(a < b);
    }

    /*@ public normal_behavior
      @   assignable stored;
      @   ensures Double.compare(stored, x) == 0;
      @*/
    public void store(double x) {
        stored = x;
    }
}
