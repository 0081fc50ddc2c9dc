/** True contracts of recursions, which the check must not take for endless ones. */
public class Endless {
    int left;

    /*@ public normal_behavior requires e >= 0; measured_by e;
      @ also public behavior requires e < 0; diverges true; @*/
    static int power(int b, int e) { return e == 0 ? 1 : b * power(b, e - 1); }

    /*@ public normal_behavior requires m >= 0 && n >= 0; measured_by m, n;
      @ also public normal_behavior requires m < 0 || n < 0; @*/
    static int twoMeasures(int m, int n) {
        return m <= 0 || n < 0 ? 0 : n > 0 ? twoMeasures(m, n - 1) : twoMeasures(m - 1, 3);
    }

    /*@ public normal_behavior measured_by n if n > 0; @*/
    static int conditional(int n) { return n > 0 ? conditional(n - 1) : n == -1 ? conditional(5) : 0; }

    /*@ public normal_behavior requires n != 7; also public behavior requires n == 7; diverges true; @*/
    static int admitsIt(int n) { return n == 7 ? admitsIt(n) : 0; }

    /*@ public normal_behavior requires n == 1000000; measured_by n;
      @ also public behavior requires n != 1000000; diverges true; @*/
    static int endsThoughItNeedNot(int n) { return n == 0 ? 0 : endsThoughItNeedNot(n - 1); }

    /*@ public normal_behavior assignable left; @*/
    void sameArgumentsOtherState() { if (left > 0) { left--; sameArgumentsOtherState(); } }

    /*@ public behavior assignable \everything; signals_only RuntimeException; @*/
    static void callsUnknownCode(int n) { admitsIt(n); }

    /*@ public exceptional_behavior assignable \everything; signals_only RuntimeException; @*/
    static int throwsIfUnknownCodeReturns(int n) { return admitsIt(n) / 0; }

    /*@ public exceptional_behavior assignable \everything; signals_only RuntimeException; @*/
    static int unknownCodeThrowsAnError(int n) { return failsIfNegative(n) / 0; }

    static int failsIfNegative(int n) { if (n < 0) throw new ExceptionInInitializerError(); return n; }
}
