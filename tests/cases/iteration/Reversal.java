/** Reversal in place, and into an array that may be the same one. */
public class Reversal {
    /*@ public normal_behavior
      @   assignable a[0 .. a.length / 2 - 1], a[a.length - a.length / 2 .. a.length - 1];
      @   ensures (\forall int k; 0 <= k && k < a.length / 2; a[k] == \old(a[a.length - k - 1]));
      @   ensures (\forall int k; a.length - a.length / 2 <= k && k < a.length;
      @       a[k] == \old(a[a.length - k - 1]));
      @*/
    public static void inPlace(int[] a) {
        //@ loop_invariant i >= 0 && i <= a.length / 2;
        //@ loop_invariant j == a.length - i - 1;
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length;
        //@     a[k] == (a.length - i <= k ? \old(a[a.length - k - 1])
        //@         : k < i ? \old(a[a.length - k - 1]) : \old(a[k])));
        //@ decreases a.length / 2 - i;
        for (int i = 0, j = a.length - 1; i < j; i++, j--) {
            int t = a[i];
            a[i] = a[j];
            a[j] = t;
        }
    }

    /*@ public normal_behavior
      @   {|
      @     requires from.length != to.length;
      @     assignable \nothing;
      @   also
      @     requires from.length == to.length;
      @     assignable to[*];
      @     ensures from != to
      @         ==> (\forall int k; 0 <= k && k < to.length;
      @             to[k] == \old(from[from.length - k - 1]));
      @   |}
      @*/
    public static void into(int[] from, int[] to) {
        if (from.length != to.length) return;
        //@ loop_invariant from != to
        //@     ==> (\forall int k; 0 <= k && k < to.length;
        //@         to[k] == (k < i ? \old(from[from.length - k - 1]) : \old(to[k])));
        //@ loop_invariant 0 <= i && i <= to.length;
        //@ decreases to.length - i;
        for (int i = 0; i < to.length; i++) to[i] = from[from.length - 1 - i];
    }
}
