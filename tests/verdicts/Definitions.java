// The contract of a pure method defines its result only where it returns.
public class Definitions {
    //@ ensures \result == \result + 1;
    static /*@ pure @*/ int endless() { return endless() + 1; }

    //@ ensures \result == 1; // => refuted ensures
    static int afterEndless() {
        //@ assert endless() == 7; // => proved assert "that each call of `endless` returns"
        return 0;
    }

    //@ ensures false; // => proved ensures "never returns"
    static int forever() { while (true) {} }

    //@ ensures x > 0 && \result >= 0;
    static /*@ pure @*/ int halvings(int x) {
        if (x <= 0) throw new IllegalArgumentException();
        int count = 0;
        //@ loop_invariant count >= 0 && x > 0 && count <= Integer.MAX_VALUE - x;
        while (x > 1) { x /= 2; count++; }
        return count;
    }

    static void throwing(int y) {
        //@ assert halvings(y) >= 0; // => refuted assert "not well defined"
    }
}
