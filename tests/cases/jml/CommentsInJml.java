/** A line comment inside JML is fine; with a space before the at sign, JML is only a comment. */
public class CommentsInJml {
    /*@@ requires x > 0; // never zero
      @ // The next clause keeps the sum small.
      @ requires x < 100;
      @*/
    /*@ also
      @ public normal_behavior
      @   requires x > 0;
      @   requires x < 100;
      @   ensures \result == x + x;
      @*/
    public static /*@ pure @*/ int twice(int x) {
        return x + x;
    }

    // @ requires d != 0;
    /*@ public normal_behavior
      @   requires d != 0;
      @   ensures \result == 1 / d;
      @ also
      @ public exceptional_behavior
      @   requires d == 0;
      @   signals_only ArithmeticException;
      @*/
    public static /*@ pure @*/ int inverse(int d) {
        return 1 / d;
    }
}
