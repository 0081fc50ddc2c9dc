/** Quantifiers that nest to different depths stand side by side, and each keeps its own index. */
public class IndexNames {
    /*@ private normal_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < a.length; a[k] < n);
      @     ensures 0 <= \result && \result < a.length && a[\result] < n;
      @     ensures (\forall int k; 0 <= k && k < \result; a[k] >= n);
      @   also
      @     requires (\forall int k; 0 <= k && k < a.length; a[k] >= n);
      @     ensures \result == -1;
      @   |}
      @*/
    private static /*@ pure @*/ int firstBelow(int[] a, int n) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] >= n);
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            if (a[i] < n) return i;
        }
        return -1;
    }

    /*@ normal_behavior
      @   ensures \result == ((\exists int k; 0 <= k && k < a.length; a[k] < n)
      @       ? (\forall int k; 0 <= k && k < a.length;
      @           a[k] <= (\min int j; 0 <= j && j < a.length && a[j] < n; j))
      @       : (\forall int k; 0 <= k && k < a.length; a[k] <= -1));
      @*/
    static /*@ pure @*/ boolean noneAbove(int[] a, int n) {
        int limit = firstBelow(a, n);
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length
        //@     && (\forall int j; 0 <= j && j < k; a[j] >= n);
        //@     a[k] < n ==> (\forall int j; 0 <= j && j < i; a[j] <= k));
        //@ loop_invariant !(\exists int k; 0 <= k && k < a.length; a[k] < n)
        //@     ==> (\forall int k; 0 <= k && k < i; a[k] <= -1);
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            if (a[i] > limit) return false;
        }
        return true;
    }
}
