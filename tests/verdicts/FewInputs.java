// Running all the inputs proves nothing where a run depends on more than the parameters.
public class FewInputs {
    static int shared;
    static final int[] TABLE = {1, 2};

    static class Reader { int value = shared; }

    //@ requires 0 <= n && n <= 3;
    //@ ensures \result == 0; // => refuted ensures "shared = 1"
    static int throughInitialiser(int n) {
        int sum = 0;
        for (int i = 0; i < n; i++) sum += new Reader().value * new Reader().value;
        return sum;
    }

    //@ ensures \result == 1; // => undecided ensures
    static int element() { return TABLE[0]; }

    //@ requires 1 <= n && n <= 9;
    //@ ensures (\forall long k; k * k * k != \result); // => undecided ensures
    static int unjudged(int n) {
        int p = 2;
        for (int i = 0; i < n; i++) p = p * p * p * 8 % 7 == 0 ? 2 : 4;
        return p;
    }

    //@ ensures \result; // => proved ensures "only allowed input"
    static boolean boxes() { return Integer.valueOf(5) != Integer.valueOf(7); }
}
