/** A wrong invariant is reported and not used, so the contract stays true. */
public class WrongInvariant {
    // expect: invariant
    //@@ requires 0 <= n && n <= 1000;
    /*@ also
      @ public normal_behavior
      @   requires 0 <= n && n <= 1000;
      @   ensures \result == 2 * n;
      @*/
    public static /*@ pure @*/ int notKept(int n) {
        int r = 0;
        //@@ loop_invariant r == i;
        //@ loop_invariant 0 <= i && i <= n;
        //@ loop_invariant r == 2 * i;
        //@ decreases n - i;
        for (int i = 0; i < n; i++) r += 2;
        return r;
    }

    // expect: invariant
    //@@ requires 0 <= n && n <= 1000;
    /*@ also
      @ public normal_behavior
      @   requires 0 <= n && n <= 1000;
      @   ensures \result == n;
      @*/
    public static /*@ pure @*/ int falseOnEntry(int n) {
        int i = 0;
        //@@ loop_invariant i > 0;
        //@ loop_invariant 0 <= i && i <= n;
        //@ decreases n - i;
        while (i < n) i++;
        return i;
    }
}
