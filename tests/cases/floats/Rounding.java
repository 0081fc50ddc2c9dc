/** Nothing is re-associated or cancelled. */
public class Rounding {
    public static double sum(double a, double b, double c) {
        return a + (b + c);
    }

    public static double cancels(double x) {
        return x - x;
    }

    public static boolean tenths() {
        return 0.1 + 0.2 == 0.3;
    }

    public static float celsius(float fahrenheit) {
        return (fahrenheit - 32) * 5 / 9;
    }

    public static double ratio(double a, double b) {
        return a / b;
    }
}
