/** Operands are evaluated from left to right, and a compound assignment reads its target first. */
public class EvaluationOrder {
    // status: exact
    public static int leftFirst(byte b) {
        int x = b;
        return x + (x = 5) * x;
    }

    // status: exact
    public static int compound(byte b) {
        int x = b;
        x += x = 3;
        return x;
    }

    // status: exact
    public static int chained(int v) {
        int a;
        int b;
        a = b = v / 4;
        return a + b;
    }
}
