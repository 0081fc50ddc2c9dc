/** Facts about Math. */
public class MathCalls {
    public static int clamp(int x, int low, int high) {
        return Math.max(low, Math.min(x, high));
    }

    public static boolean absIsNegative(int x) {
        return Math.abs(x) < 0;
    }

    public static int checkedSum(int a, int b) {
        return Math.addExact(a, b);
    }

    public static int weekday(int day) {
        return Math.floorMod(day, 7);
    }

    public static double distance(double x, double y) {
        return Math.sqrt(x * x + y * y);
    }

    public static boolean twoDraws() {
        return Math.random() == Math.random();
    }
}
