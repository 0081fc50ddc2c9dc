/** Conversions to integers saturate, and those from them may round. */
public class Conversions {
    /*@ public normal_behavior
      @   ensures \result == \java_math((int) x);
      @*/
    public static /*@ pure @*/ int truncate(double x) {
        return (int) x;
    }

    /*@ public normal_behavior
      @   ensures \result == \java_math((byte) x);
      @*/
    public static /*@ pure @*/ byte throughInt(double x) {
        return (byte) x;
    }

    /*@ public normal_behavior
      @   ensures \result == (\java_math((int) (float) x) == x);
      @*/
    public static /*@ pure @*/ boolean survives(int x) {
        return (int) (float) x == x;
    }

    /*@ public normal_behavior
      @   ensures Double.compare(\result, (double) \java_math((a + b) / 2)) == 0;
      @*/
    public static /*@ pure code_java_math @*/ double average(int a, int b) {
        return (a + b) / 2;
    }

    /*@ public normal_behavior
      @   ensures \result == \java_math((int) (x * 1.5));
      @*/
    public static /*@ pure @*/ int scaled(int x) {
        x *= 1.5;
        return x;
    }
}
