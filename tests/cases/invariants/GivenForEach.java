/** A for-each loop counts its iterations. */
public class GivenForEach {
    /*@ public normal_behavior
      @   ensures \result == (\forall int k; 0 <= k && k < a.length; a[k] > 0);
      @*/
    public static /*@ pure @*/ boolean allPositive(int[] a) {
        boolean all = true;
        //@@ loop_invariant all == (\forall int k; 0 <= k && k < \count; a[k] > 0);
        //@ loop_invariant 0 <= \count && \count <= a.length;
        for (int x : a) {
            if (x <= 0) all = false;
        }
        return all;
    }
}
