/** The source and the target may be one array. */
public class CopyAndMap {
    /*@ public normal_behavior
      @   {|
      @     requires from.length <= to.length;
      @     assignable to[0 .. from.length - 1];
      @     ensures (\forall int k; 0 <= k && k < from.length; to[k] == \old(from[k]));
      @   also
      @     requires from.length > to.length;
      @     assignable to[*];
      @     ensures (\forall int k; 0 <= k && k < to.length; to[k] == \old(from[k]));
      @   |}
      @*/
    public static void copy(int[] from, int[] to) {
        //@ loop_invariant 0 <= i && i <= from.length;
        //@ loop_invariant i <= to.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < to.length;
        //@     to[k] == (k < i ? \old(from[k]) : \old(to[k])));
        //@ decreases from.length - i;
        for (int i = 0; i < from.length && i < to.length; i++) to[i] = from[i];
    }

    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.length == a.length;
      @   ensures (\forall int k; 0 <= k && k < \result.length; \result[k] == a[k] / 2);
      @*/
    public static /*@ pure @*/ int[] halves(int[] a) {
        int[] r = new int[a.length];
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length; r[k] == (k < i ? a[k] / 2 : 0));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) r[i] = a[i] / 2;
        return r;
    }

    /*@ public normal_behavior
      @   assignable a[*];
      @   ensures (\forall int k; 0 <= k && k < a.length; a[k] == \java_math(-\old(a[k])));
      @*/
    public static /*@ code_java_math @*/ void negate(int[] a) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length;
        //@     a[k] == (k < i ? \java_math(-\old(a[k])) : \old(a[k])));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) a[i] = -a[i];
    }

    /*@ public normal_behavior
      @   {|
      @     requires from.length < to.length;
      @     assignable to[1 .. from.length];
      @     ensures (\forall int k; 1 <= k && k <= from.length; to[k] == \old(from[k - 1]));
      @   also
      @     requires from != to && from.length >= to.length;
      @     assignable to[1 .. to.length - 1];
      @     ensures (\forall int k; 1 <= k && k < to.length; to[k] == \old(from[k - 1]));
      @   also
      @     requires from == to;
      @     assignable to[*];
      @   |}
      @*/
    public static void shiftedCopy(int[] from, int[] to) {
        //@ loop_invariant from != to && from.length < to.length
        //@     ==> 0 <= i && i <= from.length
        //@         && (\forall int k; 0 <= k && k < to.length;
        //@             to[k] == (1 <= k && k <= i ? \old(from[k - 1]) : \old(to[k])));
        //@ loop_invariant from != to && from.length >= to.length
        //@     ==> i >= 0 && (i < to.length || i == 0)
        //@         && (\forall int k; 0 <= k && k < to.length;
        //@             to[k] == (1 <= k && k <= i ? \old(from[k - 1]) : \old(to[k])));
        //@ loop_invariant from == to ==> i >= 0 && (i < to.length || i == 0);
        //@ decreases from.length - i;
        for (int i = 0; i < from.length && i + 1 < to.length; i++) to[i + 1] = from[i];
    }
}
