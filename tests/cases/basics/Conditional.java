/** The conditional operator, nested and with effects. */
public class Conditional {
    // status: exact
    public static int sign(int x) {
        return x < 0 ? -1 : x == 0 ? 0 : 1;
    }

    // status: exact
    public static int pick(boolean p, int a, int b) {
        int r = p ? a-- : b--;
        return r > a ? 1 : 0;
    }

    // status: exact
    public static long widened(boolean p, int i, long l) {
        return p ? i : l;
    }
}
