/** Checked under safe arithmetic: a contract may leave out the inputs that overflow, and no others. */
public class Overflows {
    byte tiny;

    /*@ public normal_behavior requires Integer.MIN_VALUE <= a + b <= Integer.MAX_VALUE; ensures \result == a + b; @*/
    static int sum(int a, int b) { return a + b; }

    /*@ public normal_behavior requires Integer.MIN_VALUE <= a - b <= Integer.MAX_VALUE; ensures \result == a - b; @*/
    static int difference(int a, int b) { return a - b; }

    /*@ public normal_behavior requires Integer.MIN_VALUE <= a * b <= Integer.MAX_VALUE; ensures \result == a * b; @*/
    static int product(int a, int b) { return a * b; }

    /*@ public normal_behavior requires Long.MIN_VALUE <= a + b <= Long.MAX_VALUE; ensures \result == a + b; @*/
    static long sum(long a, long b) { return a + b; }

    /*@ public normal_behavior requires Long.MIN_VALUE <= a - b <= Long.MAX_VALUE; ensures \result == a - b; @*/
    static long difference(long a, long b) { return a - b; }

    /*@ public normal_behavior requires Long.MIN_VALUE <= a * b <= Long.MAX_VALUE; ensures \result == a * b; @*/
    static long product(long a, long b) { return a * b; }

    /*@ public normal_behavior requires n != Integer.MIN_VALUE; ensures \result == -n; @*/
    static int negated(int n, boolean divide) { return divide ? n / -1 : -n; }

    /*@ public normal_behavior requires n != Long.MIN_VALUE; ensures \result == -n; @*/
    static long negated(long n, boolean divide) { return divide ? n / -1 : -n; }

    /*@ public normal_behavior requires n < Integer.MAX_VALUE; ensures \result == n + 1; @*/
    static int incremented(int n) { n++; return n; }

    /*@ public normal_behavior requires 0 <= n <= Short.MAX_VALUE; ensures \result == n; @*/
    static int narrowed(long n) { return (short) (char) (int) n; }

    /*@ public normal_behavior requires -2147483649.0 < x && x < 2147483648.0; ensures \result == (int) x; @*/
    static int truncated(double x) { return (int) x; }

    // expect: gap
    /*@ public normal_behavior requires -1.0 < x && x < 1.0; ensures \result == 0; @*/
    static long truncatesTooFew(float x) { return (long) x; }

    /*@ public normal_behavior requires tiny < 127; assignable tiny; ensures tiny == \old(tiny) + 1; @*/
    void bump() { tiny++; }

    /*@ public normal_behavior requires n < Integer.MAX_VALUE; ensures \result == n + 1; @*/
    static int inACallee(int n) { return sum(n, 1); }

    /*@ public normal_behavior requires n < Integer.MAX_VALUE; ensures \result == n; @*/
    static int inAnAssertion(int n) { assert n + 1 > n; return n; }

    sealed interface Counter {
        /*@ public normal_behavior requires n < Integer.MAX_VALUE; ensures \result == n + 1; @*/
        static int inASealedType(int n) { return n + 1; }

        record Only() implements Counter {}
    }

    // expect: gap
    /*@ public normal_behavior requires n < Integer.MAX_VALUE - 1; ensures \result == n + 1; @*/
    static int leavesOutOneTooMany(int n) { return n + 1; }

    // expect: gap
    /*@ public normal_behavior requires n > Long.MIN_VALUE + 1; ensures \result == n - 1; @*/
    static long leavesOutOneTooMany(long n) { return n - 1; }

    // expect: gap
    /*@ public normal_behavior requires -1000 < n < 1000; ensures \result == 2 * n; @*/
    static long cannotOverflow(int n) { return 2L * n; }

    // expect: gap
    /*@ public normal_behavior requires b > 0; ensures \result == a / b; @*/
    static int leavesOutTheThrow(int a, char b) { return a / b; }

    // expect: postcondition
    /*@ public normal_behavior ensures \result == n + 1; @*/
    static int coversAnOverflow(int n) { return n + 1; }

    // expect: postcondition
    /*@ public normal_behavior requires n < Integer.MAX_VALUE; ensures \result == n + 2; @*/
    static int wrongResult(int n) { return n + 1; }

    static void invariantHoldsUntilTheOverflow(int n) {
        int sum = n;
        //@ loop_invariant sum == n + i;
        for (int i = 0; i < 2; i++) sum++;
    }

    // expect: invariant
    static void invariantFailsBeforeTheOverflow(int n) {
        //@ loop_invariant i > 0 || n < Integer.MAX_VALUE;
        for (int i = 0; i < 1; i++) n++;
    }

    // expect: postcondition
    //@ ensures \result > n;
    static int usersCaseCoversAnOverflow(int n) { return n + 1; }
}
