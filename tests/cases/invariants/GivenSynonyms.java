/** The other spellings of the loop clauses, with a quantifier and an old value. */
public class GivenSynonyms {
    /*@ public normal_behavior
      @   assignable a[*];
      @   ensures (\forall int k; 0 <= k && k < a.length; a[k] == \old(a[k]) / 2);
      @*/
    public static void halve(int[] a) {
        //@@ maintaining 0 <= i && i <= a.length;
        //@@ maintaining (\forall int k; 0 <= k && k < i; a[k] == \old(a[k]) / 2);
        //@@ maintaining (\forall int k; i <= k && k < a.length; a[k] == \old(a[k]));
        //@@ decreasing a.length - i;
        //@@ loop_modifies i, a[*];
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length;
        //@     a[k] == (k < i ? \old(a[k]) / 2 : \old(a[k])));
        for (int i = 0; i < a.length; i++) a[i] /= 2;
    }
}
