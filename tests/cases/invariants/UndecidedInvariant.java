/** An invariant that is true but hard to prove is used, and named as an assumption. */
public class UndecidedInvariant {
    //@@ requires 0 <= n && n <= 200;
    /*@ also
      @ public normal_behavior
      @   requires 0 <= n && n <= 200;
      @   ensures \result == \java_math((\sum int k; 0 <= k && k < n;
      @       ((long) k + 1) * ((long) k + 1) * ((long) k + 1)));
      @*/
    public static /*@ pure code_java_math @*/ long cubes(int n) {
        long s = 0;
        //@@ loop_invariant 0 <= i && i <= n && 4 * s == i * i * (i + 1) * (i + 1);
        //@ loop_invariant 0 <= \count && \count <= n;
        //@ loop_invariant s == \java_math((\sum int k; 0 <= k && k < \count;
        //@     ((long) k + 1) * ((long) k + 1) * ((long) k + 1)));
        //@ loop_invariant i == \count;
        //@ decreases n - \count;
        for (long i = 0; i < n; i++) s += (i + 1) * (i + 1) * (i + 1);
        return s;
    }
}
