/** Facts about Math. */
public class MathCalls {
    /*@ public normal_behavior
      @   ensures \result == Math.max(low, Math.min(x, high));
      @*/
    public static /*@ pure @*/ int clamp(int x, int low, int high) {
        return Math.max(low, Math.min(x, high));
    }

    /*@ public normal_behavior
      @   ensures \result == (Math.abs(x) < 0);
      @*/
    public static /*@ pure @*/ boolean absIsNegative(int x) {
        return Math.abs(x) < 0;
    }

    /*@ public normal_behavior
      @   requires Integer.MIN_VALUE <= a + b && a + b <= Integer.MAX_VALUE;
      @   ensures \result == Math.addExact(a, b);
      @ also
      @ public exceptional_behavior
      @   requires a + b < Integer.MIN_VALUE || a + b > Integer.MAX_VALUE;
      @   signals_only ArithmeticException;
      @*/
    public static /*@ pure @*/ int checkedSum(int a, int b) {
        return Math.addExact(a, b);
    }

    /*@ public normal_behavior
      @   ensures \result == Math.floorMod(day, 7);
      @*/
    public static /*@ pure @*/ int weekday(int day) {
        return Math.floorMod(day, 7);
    }

    /*@ public normal_behavior
      @   ensures Double.compare(\result, Math.sqrt(x * x + y * y)) == 0;
      @*/
    public static /*@ pure @*/ double distance(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    /*@ public normal_behavior
      @   assignable \nothing;
      @*/
    public static /*@ pure @*/ boolean twoDraws() {
        return Math.random() == Math.random();
    }
}
