public class Recursion {
    //@ requires n >= 0;
    //@ ensures \result == n; // => proved ensures
    //@ measured_by n; // => proved measured_by
    static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); }

    //@ requires n >= 0;
    //@ measured_by n; // => refuted measured_by
    static int stuck(int n) { return n == 0 ? 0 : stuck(n); }

    //@ requires n >= 0;
    static int skips(int n) { return n == 0 ? 0 : skips(n - 2); } // => refuted precondition "n = 1"

    //@ requires n >= 0;
    //@ ensures \result == n; // => refuted ensures
    static int wrongBase(int n) { return n == 0 ? 1 : 1 + wrongBase(n - 1); } // => proved precondition
}
