/** The user's cases stay as typed; ours join them unless they add nothing. */
public class UserContract {
    //@@ requires x >= 0;
    //@@ ensures \result >= 0;
    /*@ also
      @ public normal_behavior
      @   requires x >= 0;
      @   ensures \result == x / 2;
      @*/
    public static /*@ pure @*/ int half(int x) {
        return x / 2;
    }

    /*@@ public normal_behavior
      @   ensures \result == (a < b ? a : b);
      @*/
    public static /*@@ pure @*/ int min(int a, int b) {
        return a < b ? a : b;
    }

    /*@@ public normal_behavior
      @   requires x > 0;
      @   ensures \result > 0;
      @ also
      @ public exceptional_behavior
      @   requires x < 0;
      @   signals_only IllegalArgumentException;
      @*/
    /*@ also
      @ public normal_behavior
      @   requires x > 0 || x < 0;
      @   requires x >= 0;
      @   ensures \result == x;
      @ also
      @ public exceptional_behavior
      @   requires x > 0 || x < 0;
      @   requires x < 0;
      @   signals_only IllegalArgumentException;
      @*/
    public static /*@ pure @*/ int positive(int x) {
        if (x < 0) throw new IllegalArgumentException();
        return x;
    }
}
