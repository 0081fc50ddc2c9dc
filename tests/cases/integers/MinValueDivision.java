/** The one quotient that overflows, which does not throw. */
public class MinValueDivision {
    // status: exact
    public static int quotient(int a, int b) {
        return a / b;
    }

    // status: exact
    public static int constant() {
        return Integer.MIN_VALUE / -1;
    }

    // status: exact
    public static long byMinusOne(long a) {
        return a / -1;
    }
}
