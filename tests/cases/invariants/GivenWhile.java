/** The user's invariant, variant and frame at a while loop. */
public class GivenWhile {
    //@@ requires 0 <= n && n <= 1000;
    /*@ also
      @ public normal_behavior
      @   requires 0 <= n && n <= 1000;
      @   ensures \result == 2 * n;
      @*/
    public static /*@ pure @*/ int twice(int n) {
        int i = 0;
        int r = 0;
        //@@ loop_invariant 0 <= i && i <= n && r == 2 * i;
        //@@ decreases n - i;
        //@@ loop_writes i, r;
        while (i < n) {
            r += 2;
            i++;
        }
        return r;
    }
}
