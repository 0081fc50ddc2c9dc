/** The right operand runs only when it is needed. */
public class ShortCircuit {
    private boolean asked;

    // status: exact
    public boolean and(boolean p) {
        return p && (asked = true);
    }

    // status: exact
    public boolean or(boolean p) {
        return p || (asked = true);
    }

    // status: exact
    public boolean eager(boolean p) {
        return p & (asked = true);
    }

    // status: exact
    public static boolean divides(int d, int n) {
        return d != 0 && n % d == 0;
    }
}
