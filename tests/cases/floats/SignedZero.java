/** The two zeros are equal and yet differ. */
public class SignedZero {
    public static double plusZero(double x) {
        return x + 0.0;
    }

    public static double abs(double x) {
        return x < 0 ? -x : x;
    }

    public static double inverseOfZero(double x) {
        return x == 0.0 ? 1 / x : 0.0;
    }
}
