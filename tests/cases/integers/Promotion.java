/** Operands narrower than int are widened first; an int product is not widened until it is done. */
public class Promotion {
    // status: exact
    public static int bytes(byte a, byte b) {
        return a * b;
    }

    // status: exact
    public static long tooLate(int a, int b) {
        long product = a * b;
        return product;
    }

    // status: exact
    public static long inTime(int a, int b) {
        return (long) a * b;
    }

    // status: exact
    public static long leftToRight(int a, int b, long c) {
        return a + b + c;
    }

    // status: exact
    public static boolean neverEqual(byte b, char c) {
        return b < 0 && b == c;
    }
}
