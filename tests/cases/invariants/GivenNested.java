/** Invariants at nested loops. */
public class GivenNested {
    //@ requires 0 <= n && n <= 100;
    public static int triple(int n) {
        int r = 0;
        //@ loop_invariant 0 <= i && i <= n && r == 3 * i;
        for (int i = 0; i < n; i++) {
            //@ loop_invariant 0 <= j && j <= 3 && r == 3 * i + j;
            for (int j = 0; j < 3; j++) r++;
        }
        return r;
    }
}
