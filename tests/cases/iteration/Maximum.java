/** The largest and the smallest element, with no annotation. */
public class Maximum {
    // status: exact
    /*@ public normal_behavior
      @   requires a.length > 0;
      @   ensures (\forall int k; 0 <= k && k < a.length; a[k] <= \result);
      @   ensures (\exists int k; 0 <= k && k < a.length; a[k] == \result);
      @ also
      @ public exceptional_behavior
      @   requires a.length == 0;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static /*@ pure @*/ int max(int[] a) {
        int max = a[0];
        //@ loop_invariant i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] <= max);
        //@ loop_invariant (\exists int k; 0 <= k && k < i; max == a[k]);
        //@ decreases a.length - i;
        for (int i = 1; i < a.length; i++) {
            if (a[i] > max) max = a[i];
        }
        return max;
    }

    /*@ public normal_behavior
      @   ensures (\exists int k; 0 <= k && k < a.length; a[k] < Integer.MAX_VALUE)
      @       ? (\forall int k; 0 <= k && k < a.length; a[k] >= \result)
      @           && (\exists int k; 0 <= k && k < a.length; a[k] == \result)
      @       : \result == Integer.MAX_VALUE;
      @*/
    public static /*@ pure @*/ int min(int[] a) {
        int min = Integer.MAX_VALUE;
        //@ loop_invariant 0 <= \count && \count <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; a[k] >= min);
        //@ loop_invariant min == Integer.MAX_VALUE
        //@     || (\exists int k; 0 <= k && k < \count; min == a[k]);
        for (int x : a) min = Math.min(min, x);
        return min;
    }
}
