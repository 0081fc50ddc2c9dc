/** An invariant that is true and says too little. */
public class WeakInvariant {
    //@@ requires 0 <= n && n <= 1000;
    /*@ also
      @ public normal_behavior
      @   requires 0 <= n && n <= 1000;
      @   ensures \result == n;
      @*/
    public static /*@ pure @*/ int count(int n) {
        int r = 0;
        //@@ loop_invariant r >= 0 || r < 0;
        //@ loop_invariant 0 <= i && i <= n;
        //@ loop_invariant r == i;
        //@ decreases n - i;
        for (int i = 0; i < n; i++) r++;
        return r;
    }
}
