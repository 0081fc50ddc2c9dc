/** Wrong invariants and measures. */
public class LoopClauses {
    // expect: invariant
    static int notKept(int n) {
        int r = 0;
        //@ loop_invariant r == i;
        for (int i = 0; i < n; i++) r += 2;
        return r;
    }

    // expect: invariant
    static void falseAtTheExit(int[] a) {
        int i = 0;
        //@ maintaining i == 0 || i < a.length;
        while (i < a.length) i++;
    }

    // expect: invariant
    static void falseAfterTheLastElement(int[] a) {
        //@ loop_invariant \count == 0 || \count < a.length;
        for (int x : a) continue;
    }

    // expect: invariant
    static void forgetsTheWrites(int[] a) {
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length; a[k] == \old(a[k]));
        for (int i = 0; i < a.length; i++) a[i]++;
    }

    // expect: decreases
    static void grows(int[] a) {
        //@ decreases i;
        for (int i = 0; i < a.length; i++) a[i] = 0;
    }

    // expect: decreases
    static void goesNegative(int[] a) {
        //@ decreases a.length - i - 2;
        for (int i = 0; i < a.length; i++) a[i] = 0;
    }

    // expect: decreases
    static void neverEnds() {
        //@ decreases 1;
        while (true) continue;
    }
}
