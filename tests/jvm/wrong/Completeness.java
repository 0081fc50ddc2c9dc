/** True contracts that leave an input out, or say less than `exact` promises. */
public class Completeness {
    int x;
    int y;

    // expect: gap
    /*@ public normal_behavior {| requires n > 0; also requires n < 0; |} @*/
    static void missesZero(int n) {}

    // expect: gap
    /*@ public normal_behavior {| requires a < b; also requires a >= b; |} @*/
    static void missesNaN(float a, float b) {}

    // expect: gap
    //@ requires n >= 0;
    /*@ also public normal_behavior requires n > 0; @*/
    static void narrowsTheUsers(int n) {}

    // status: exact
    // expect: inexact
    /*@ public normal_behavior ensures \result >= a && \result >= b; @*/
    static /*@ pure @*/ int looseResult(int a, int b) { return Math.max(a, b); }

    // status: exact
    // expect: inexact
    /*@ public normal_behavior assignable x, y; ensures x == 1; @*/
    void looseWrite() { x = 1; y = 2; }

    // status: exact
    // expect: inexact
    /*@ public normal_behavior ensures x == 1; @*/
    void looseFrame() { x = 1; }

    // status: exact
    // expect: inexact
    /*@ public normal_behavior ensures \fresh(\result) && \result.length == 2; @*/
    static /*@ pure @*/ int[] looseContents() { return new int[] {1, 2}; }

    // status: exact
    // expect: inexact
    /*@ public normal_behavior ensures x == 1; @*/
    /*@ pure @*/ Completeness() { x = 1; }

    // status: exact
    // expect: inexact
    /*@ public normal_behavior ensures \result.length() == 2; @*/
    static /*@ pure @*/ String looseString() { return "ab"; }

    // status: exact
    // expect: inexact
    /*@ public exceptional_behavior signals_only RuntimeException; @*/
    static /*@ pure @*/ void looseException() { throw new IllegalStateException(); }

    // status: exact
    // expect: inexact
    /*@ public behavior ensures \result == 1; signals_only ArithmeticException; @*/
    static /*@ pure @*/ int looseEnding() { return 1; }
}
