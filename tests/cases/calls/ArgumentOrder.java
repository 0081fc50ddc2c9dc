/** Arguments are evaluated from left to right and passed by value. */
public class ArgumentOrder {
    private /*@ spec_public @*/ byte n;

    /*@ private normal_behavior
      @   assignable n;
      @   ensures n == \java_math((byte) (\old(n) + 1));
      @   ensures \result == \old(n);
      @*/
    private /*@ code_java_math @*/ int next() {
        return n++;
    }

    /*@ private normal_behavior
      @   ensures \result == \java_math(a - b);
      @*/
    private static /*@ pure code_java_math @*/ int minus(int a, int b) {
        a -= b;
        return a;
    }

    /*@ public normal_behavior
      @   assignable n;
      @   ensures n == \java_math((byte) ((byte) (\old(n) + 1) + 1));
      @   ensures \result == \old(n) - \java_math((byte) (\old(n) + 1));
      @*/
    public int difference() {
        return minus(next(), next());
    }

    /*@ public normal_behavior
      @   assignable n;
      @   ensures n == \java_math((byte) (\old(n) + 1));
      @   ensures \result == \old(n) + \old(n);
      @*/
    public int readBeforeCall() {
        return n + next();
    }

    /*@ public normal_behavior
      @   ensures \result == a;
      @*/
    public static /*@ pure @*/ int unchanged(int a) {
        minus(a, 1);
        return a;
    }
}
