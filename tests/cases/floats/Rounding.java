/** Nothing is re-associated or cancelled. */
public class Rounding {
    /*@ public normal_behavior
      @   ensures Double.compare(\result, a + (b + c)) == 0;
      @*/
    public static /*@ pure @*/ double sum(double a, double b, double c) {
        return a + (b + c);
    }

    /*@ public normal_behavior
      @   ensures Double.compare(\result, x - x) == 0;
      @*/
    public static /*@ pure @*/ double cancels(double x) {
        return x - x;
    }

    /*@ public normal_behavior
      @   ensures !\result;
      @*/
    public static /*@ pure @*/ boolean tenths() {
        return 0.1 + 0.2 == 0.3;
    }

    /*@ public normal_behavior
      @   ensures Float.compare(\result, (fahrenheit - 32.0f) * 5.0f / 9.0f) == 0;
      @*/
    public static /*@ pure @*/ float celsius(float fahrenheit) {
        return (fahrenheit - 32) * 5 / 9;
    }

    /*@ public normal_behavior
      @   ensures Double.compare(\result, a / b) == 0;
      @*/
    public static /*@ pure @*/ double ratio(double a, double b) {
        return a / b;
    }
}
