/**
 * What farspec is supposed to have been given for report.json, whose contracts and assumptions are made up.
 * The report finds this text by position, so the two files change together.
 */
class Given {
    static int count;

    //@ ensures \result >= 0;
    static int usersMistake(int n) { return n; }

    // expect: postcondition
    /*@ normal_behavior ensures \result >= 0; @*/
    static int repeatsTheMistake(int n) { return n; }

    // expect: postcondition
    //@ ensures true;
    static int addsAMistake(int n) { return n; }

    static int listsItsAssumption(int n) { return usersMistake(n); }

    // expect: postcondition
    static int listsNone(int n) { return usersMistake(n); }

    // expect: postcondition
    static int falseWhereTheAssumptionHolds(int n) { return usersMistake(n) - 1; }

    /*@ normal_behavior requires n > 0; @*/
    static void usersPrecondition(int n) {}

    static /*@ pure @*/ void usersPure() { count++; }

    static int usersInvariant(int n) {
        int sum = 0;
        //@ loop_invariant sum
        //@     >= 0;
        for (int i = 0; i < 3; i++) sum += n;
        return sum;
    }

    // expect: postcondition
    static int onlyInTheReport(int n) { return n; }

    //@ ensures \result >= 0; ensures \result != 7 || n == 7;
    static int oneTrueClause(int n) { return n; }

    // expect: postcondition
    static int listsAnotherClause(int n) { return oneTrueClause(n); }

    // expect: postcondition
    //@ ensures \result >= 0;
    static int falseWhereItsOwnClauseIs(int n) { oneTrueClause(0); return n; }

    void blamesUnknownCode(int n) { assert n != 1; if (n == 0) blamesUnknownCode(n); }

    // expect: exception, termination
    void blamesALoop(int n) { assert n != 1; if (n == 0) blamesALoop(n); }

    // expect: exception, termination
    void blamesItsRecursion(int n) { assert n != 1; if (n == 0) blamesItsRecursion(n); }
}
