/** Arguments are evaluated from left to right and passed by value. */
public class ArgumentOrder {
    private byte n;

    private int next() {
        return n++;
    }

    private static int minus(int a, int b) {
        a -= b;
        return a;
    }

    public int difference() {
        return minus(next(), next());
    }

    public int readBeforeCall() {
        return n + next();
    }

    public static int unchanged(int a) {
        minus(a, 1);
        return a;
    }
}
