/** A finally block that returns or throws replaces the outcome. */
public class FinallyOverrides {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires x < 0;
      @     ensures \result == 0;
      @   also
      @     requires x >= 0;
      @     ensures \result == x;
      @   |}
      @*/
    public static /*@ pure @*/ int overridesReturn(int x) {
        try {
            return x;
        } finally {
            if (x < 0) return 0;
        }
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == -1;
      @*/
    public static /*@ pure @*/ int swallows(int d) {
        try {
            return 10 / d;
        } finally {
            return -1;
        }
    }

    /*@ public normal_behavior
      @   requires d > 0;
      @   ensures \result == 10 / d;
      @ also
      @ public exceptional_behavior
      @   requires d <= 0;
      @   signals_only IllegalStateException;
      @*/
    public static /*@ pure @*/ int replaces(int d) {
        try {
            return 10 / d;
        } finally {
            if (d <= 0) throw new IllegalStateException();
        }
    }
}
