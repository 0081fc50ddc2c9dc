/** Clauses that have no value on some input, and JML that cannot be read. */
public class Definedness {
    // expect: ill-defined
    /*@ public normal_behavior requires s.isEmpty() || s == null; also public normal_behavior requires true; @*/
    static void guardComesLate(/*@ nullable @*/ String s) {}

    // expect: ill-defined
    /*@ public normal_behavior ensures a[i] == a[i]; @*/
    static void outOfBounds(int[] a, int i) {}

    // expect: ill-defined
    /*@ public normal_behavior old int q = 10 / b; ensures true; @*/
    static void zeroDivisor(int b) {}

    // expect: ill-defined
    /*@ public normal_behavior ensures \result == (int) (a + b); @*/
    static int narrowingCast(int a, int b) { return a + b; }

    // expect: ill-defined
    /*@ public normal_behavior ensures \result == Math.abs(a + 1); @*/
    static int wideArgument(int a) { return Math.abs(a + 1); }

    // expect: ill-defined
    /*@ public normal_behavior ensures \result == ((a + 1) & 1); @*/
    static int wideOperand(int a) { return (a + 1) & 1; }

    // expect: ill-defined
    /*@ public normal_behavior ensures ((String) o).length() >= 0; @*/
    static void failingCast(Object o) {}

    // expect: ill-defined
    /*@ public normal_behavior ensures s.charAt(0) >= 0; @*/
    static void throwingCall(String s) {}

    // expect: ill-defined
    /*@ public normal_behavior ensures (\forall int k; a[k] > 0 && 0 <= k && k < a.length; true); @*/
    static void rangeGuardComesLate(int[] a) {}

    // expect: ill-defined
    /*@ public normal_behavior ensures (\min int k; 0 <= k && k < a.length; k) == 0; @*/
    static void emptyMinimum(int[] a) {}

    // expect: unreadable
    /*@ public normal_behavior ensures \result == ; @*/
    static int syntax() { return 0; }

    // expect: unreadable
    /*@ public normal_behavior requires false; ensures \result == local; also public behavior requires true; @*/
    static int unknownName() { int local = 1; return local; }

    // expect: unreadable
    /*@ public normal_behavior ensures \result + 1; @*/
    static int illTyped() { return 0; }

    // expect: unreadable
    /*@ public normal_behavior requires \result > 0; @*/
    static int resultTooEarly() { return 1; }

    // expect: unreadable
    /*@ public normal_behavior {| requires n > 0; also requires n <= 0; |} ensures false; @*/
    static void clauseAfterBlock(int n) {}
}
