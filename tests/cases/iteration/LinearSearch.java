/** The first match, with no annotation. */
public class LinearSearch {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < a.length; a[k] == key);
      @     ensures 0 <= \result && \result < a.length && a[\result] == key;
      @     ensures (\forall int k; 0 <= k && k < \result; a[k] != key);
      @   also
      @     requires (\forall int k; 0 <= k && k < a.length; a[k] != key);
      @     ensures \result == -1;
      @   |}
      @*/
    public static /*@ pure @*/ int indexOf(int[] a, int key) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] != key);
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            if (a[i] == key) return i;
        }
        return -1;
    }
}
