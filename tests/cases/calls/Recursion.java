/** Direct and mutual recursion. */
public class Recursion {
    private int depth;

    public static int factorial(byte n) {
        return n <= 1 ? 1 : n * factorial((byte) (n - 1));
    }

    public static boolean isEven(byte n) {
        return n <= 0 || isOdd((byte) (n - 1));
    }

    public static boolean isOdd(byte n) {
        return n > 0 && isEven((byte) (n - 1));
    }

    public void descend(byte n) {
        if (n <= 0) return;
        depth++;
        descend((byte) (n - 1));
    }
}
