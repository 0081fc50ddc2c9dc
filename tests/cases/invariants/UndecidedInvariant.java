/** An invariant that is true but hard to prove is used, and named as an assumption. */
public class UndecidedInvariant {
    //@ requires 0 <= n && n <= 200;
    public static long cubes(int n) {
        long s = 0;
        //@ loop_invariant 0 <= i && i <= n && 4 * s == i * i * (i + 1) * (i + 1);
        for (long i = 0; i < n; i++) s += (i + 1) * (i + 1) * (i + 1);
        return s;
    }
}
