/** Conversions to integers saturate, and those from them may round. */
public class Conversions {
    public static int truncate(double x) {
        return (int) x;
    }

    public static byte throughInt(double x) {
        return (byte) x;
    }

    public static boolean survives(int x) {
        return (int) (float) x == x;
    }

    public static double average(int a, int b) {
        return (a + b) / 2;
    }

    public static int scaled(int x) {
        x *= 1.5;
        return x;
    }
}
