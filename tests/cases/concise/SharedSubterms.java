/** A big subterm that is used again gets a name. */
public class SharedSubterms {
    // status: exact
    public static int mix(int x, int y) {
        int h = (x * 31 + y) * 17 + (x ^ y);
        return h ^ h >>> 16 ^ h << 5;
    }

    // status: exact
    public static int guardedShare(int a, int b) {
        if (b == 0) return 0;
        int q = (a / b + a % b) / 3 - a / 7;
        return q > 0 ? q : q / 2;
    }
}
