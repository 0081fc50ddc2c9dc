/** Operands narrower than int are widened first; an int product is not widened until it is done. */
public class Promotion {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == a * b;
      @*/
    public static /*@ pure @*/ int bytes(byte a, byte b) {
        return a * b;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == \java_math(a * b);
      @*/
    public static /*@ pure code_java_math @*/ long tooLate(int a, int b) {
        long product = a * b;
        return product;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (long) a * b;
      @*/
    public static /*@ pure @*/ long inTime(int a, int b) {
        return (long) a * b;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == \java_math(a + b + c);
      @*/
    public static /*@ pure code_java_math @*/ long leftToRight(int a, int b, long c) {
        return a + b + c;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures !\result;
      @*/
    public static /*@ pure @*/ boolean neverEqual(byte b, char c) {
        return b < 0 && b == c;
    }
}
