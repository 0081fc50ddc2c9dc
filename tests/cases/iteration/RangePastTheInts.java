/** For the greatest `n` the loop does not run, and the last index of its range is no `int`. */
public class RangePastTheInts {
    int last;

    /*@ normal_behavior
      @   requires \java_math(n + 2) < Integer.MAX_VALUE;
      @   assignable last;
      @   ensures last == (n <= \java_math(n + 2) && mode != 0
      @       ? (mode > 0 ? 0 : (\max int k; n <= k && k < n + 3; k))
      @       : \old(last));
      @ also
      @ behavior
      @   requires \java_math(n + 2) >= Integer.MAX_VALUE;
      @   assignable last;
      @   ensures false;
      @   signals_only \nothing;
      @   diverges true;
      @*/
    /*@ code_java_math @*/ void three(int n, int mode) {
        //@ loop_invariant \java_math(n + 2) < Integer.MAX_VALUE
        //@     ==> n <= i && (i <= \java_math(n + 2) + 1 || i == n)
        //@         && last == (n < i && mode != 0
        //@             ? (mode > 0 ? 0 : (\max int k; n <= k && k < i; k))
        //@             : \old(last));
        for (int i = n; i <= n + 2; i++) {
            if (mode == 0) continue;
            last = mode > 0 ? 0 : i;
        }
    }
}
