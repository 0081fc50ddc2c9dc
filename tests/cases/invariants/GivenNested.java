/** Invariants at nested loops. */
public class GivenNested {
    //@@ requires 0 <= n && n <= 100;
    /*@ also
      @ public normal_behavior
      @   requires 0 <= n && n <= 100;
      @   ensures \result == 3 * n;
      @*/
    public static /*@ pure @*/ int triple(int n) {
        int r = 0;
        //@@ loop_invariant 0 <= i && i <= n && r == 3 * i;
        //@ decreases n - i;
        for (int i = 0; i < n; i++) {
            //@@ loop_invariant 0 <= j && j <= 3 && r == 3 * i + j;
            //@ decreases 3 - j;
            for (int j = 0; j < 3; j++) r++;
        }
        return r;
    }
}
