/** An invariant that is true and says too little. */
public class WeakInvariant {
    //@ requires 0 <= n && n <= 1000;
    public static int count(int n) {
        int r = 0;
        //@ loop_invariant r >= 0 || r < 0;
        for (int i = 0; i < n; i++) r++;
        return r;
    }
}
