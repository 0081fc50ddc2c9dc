/** Wrong claims about exceptions, and nulls with no mark. */
public class Endings {
    int tries;
    String name = "";

    // expect: exception
    /*@ public normal_behavior ensures true; @*/
    static int throwsAfterAll(int a, int b) { return a / b; }

    // expect: exception
    /*@ public exceptional_behavior signals_only IllegalArgumentException; @*/
    static void returnsAfterAll(int n) { if (n != 12) throw new IllegalArgumentException(); }

    // expect: exception
    /*@ public behavior signals_only NullPointerException; @*/
    static int otherException(int[] a) { return a[1]; }

    // expect: exception
    /*@ public behavior assignable \nothing; signals_only \nothing; @*/
    static void nothingMayBeThrown(int n) { if (n < 0) throw new Error(); }

    // expect: exception
    /*@ public exceptional_behavior signals (IllegalStateException e) tries == \old(tries); @*/
    void stateAtTheThrow() { tries++; throw new IllegalStateException(); }

    // expect: exception
    /*@ requires a.length > 0; signals_only \nothing; @*/
    static void covariantArray(Object[] a) { a[0] = new Object(); }

    // expect: exception
    /*@ requires words.length > 0; signals_only \nothing; @*/
    static int nullElement(String[] words) { return words[0].length(); }

    // expect: exception
    /*@ public normal_behavior assignable \everything; @*/
    static void unknownCallThrows(Runnable task) { task.run(); }

    // expect: exception
    /*@ public normal_behavior assignable \nothing; @*/
    static void assertionsOn(int n) { assert n > 0; }

    // expect: exception
    /*@ public exceptional_behavior signals_only AssertionError; @*/
    static void assertionsOff() { assert false : "never"; }

    // expect: null
    /*@ public normal_behavior assignable \nothing; @*/
    static String nullResult(int n) { return n > 0 ? "some" : null; }

    // expect: null
    /*@ public normal_behavior assignable name; @*/
    void nullField() { name = null; }

    static class Unset {
        String label;

        // expect: null
        /*@ pure @*/ Unset() {}
    }
}
