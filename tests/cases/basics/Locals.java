/** Locals never appear in a contract. */
public class Locals {
    // status: exact
    public static int chain(int x) {
        int a = x / 2;
        int b = a - 1;
        int c = b + a;
        return c;
    }

    // status: exact
    public static int late(boolean p) {
        int r;
        if (p) r = 4;
        else r = 7;
        return r;
    }

    // status: exact
    public static int sameName(int x) {
        int r = 0;
        {
            int t = x % 10;
            r += t;
        }
        {
            int t = x % 7;
            r += t;
        }
        return r;
    }
}
