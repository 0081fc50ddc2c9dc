/** Operands are evaluated from left to right, and a compound assignment reads its target first. */
public class EvaluationOrder {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == b + 25;
      @*/
    public static /*@ pure @*/ int leftFirst(byte b) {
        int x = b;
        return x + (x = 5) * x;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == b + 3;
      @*/
    public static /*@ pure @*/ int compound(byte b) {
        int x = b;
        x += x = 3;
        return x;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == 2 * (v / 4);
      @*/
    public static /*@ pure @*/ int chained(int v) {
        int a;
        int b;
        a = b = v / 4;
        return a + b;
    }
}
