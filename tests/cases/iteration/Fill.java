/** Filling all or part of an array, with no annotation. */
public class Fill {
    // status: exact
    /*@ public normal_behavior
      @   assignable a[*];
      @   ensures (\forall int k; 0 <= k && k < a.length; a[k] == v);
      @*/
    public static void fill(int[] a, int v) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length;
        //@     a[k] == (k < i ? v : \old(a[k])));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) a[i] = v;
    }

    /*@ public normal_behavior
      @   requires n <= a.length;
      @   assignable a[0 .. n - 1];
      @   ensures (\forall int k; 0 <= k && k < n; a[k] == 0);
      @ also
      @ public exceptional_behavior
      @   requires n > a.length;
      @   assignable a[*];
      @   signals_only ArrayIndexOutOfBoundsException;
      @   signals (ArrayIndexOutOfBoundsException e) (\forall int k; 0 <= k && k < a.length;
      @       a[k] == 0);
      @*/
    public static void prefix(int[] a, int n) {
        //@ loop_invariant i >= 0 && (i <= n || i == 0);
        //@ loop_invariant i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length;
        //@     a[k] == (k < i ? 0 : \old(a[k])));
        //@ decreases n - i;
        for (int i = 0; i < n; i++) a[i] = 0;
    }
}
