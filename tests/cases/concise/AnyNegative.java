/** Four paths, two cases. */
public class AnyNegative {
    // status: exact
    public static int allNatural(int a, int b, int c) {
        if (a < 0 || b < 0 || c < 0) return 0;
        return 1;
    }
}
