/** NaN is not equal to itself, so `==` cannot state a result that may be NaN. */
public class NotANumber {
    private double stored;

    public static boolean isNaN(double x) {
        return x != x;
    }

    public static double same(double x) {
        return x;
    }

    public static boolean notLess(float a, float b) {
        return !(a < b);
    }

    public void store(double x) {
        stored = x;
    }
}
