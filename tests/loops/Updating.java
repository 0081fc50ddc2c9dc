/** Loops that change an array. */
public class Updating {
    /*@ public normal_behavior
      @   assignable a[*];
      @   ensures (\forall int k; 0 <= k && k < a.length; a[k] == value);
      @*/
    public static void fill(int[] a, int value) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length;
        //@     a[k] == (k < i ? value : \old(a[k])));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) a[i] = value;
    }

    /*@ public normal_behavior
      @   assignable a[*];
      @   ensures (\forall int k; 0 <= k && k < a.length; a[k] == \java_math(\old(a[k]) * factor));
      @*/
    public static /*@ code_java_math @*/ void scale(int[] a, int factor) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length;
        //@     a[k] == (k < i ? \java_math(\old(a[k]) * factor) : \old(a[k])));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) a[i] *= factor;
    }

    /*@ public normal_behavior
      @   assignable a[*];
      @   ensures (\forall int k; 0 <= k && k < a.length;
      @       a[k] == (\old(a[k]) == from ? to : \old(a[k])));
      @*/
    public static void replace(int[] a, int from, int to) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length;
        //@     a[k] == (k < i ? (\old(a[k]) == from ? to : \old(a[k])) : \old(a[k])));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            if (a[i] == from) a[i] = to;
        }
    }

    /*@ public normal_behavior
      @   requires a.length == b.length;
      @   assignable a[*];
      @   ensures (\forall int k; 0 <= k && k < a.length;
      @       a[k] == \java_math(\old(a[k]) + \old(b[k])));
      @ also
      @ public exceptional_behavior
      @   requires a.length != b.length;
      @   assignable \nothing;
      @   signals_only IllegalArgumentException;
      @*/
    public static /*@ code_java_math @*/ void addTo(int[] a, int[] b) {
        if (a.length != b.length) throw new IllegalArgumentException();
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length;
        //@     a[k] == (k < i ? \java_math(\old(a[k]) + \old(b[k])) : \old(a[k])));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) a[i] += b[i];
    }

    /*@ public normal_behavior
      @   assignable a[0 .. a.length / 2 - 1], a[a.length - a.length / 2 .. a.length - 1];
      @   ensures (\forall int k; 0 <= k && k < a.length / 2; a[k] == \old(a[a.length - k - 1]));
      @   ensures (\forall int k; a.length - a.length / 2 <= k && k < a.length;
      @       a[k] == \old(a[a.length - k - 1]));
      @*/
    public static void reverse(int[] a) {
        int left = 0;
        int right = a.length - 1;
        //@ loop_invariant left >= 0 && left <= a.length / 2;
        //@ loop_invariant right == a.length - left - 1;
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length;
        //@     a[k] == (a.length - left <= k ? \old(a[a.length - k - 1])
        //@         : k < left ? \old(a[a.length - k - 1]) : \old(a[k])));
        //@ decreases a.length / 2 - left;
        while (left < right) {
            int temp = a[left];
            a[left] = a[right];
            a[right] = temp;
            left++;
            right--;
        }
    }

    /*@ public normal_behavior
      @   {|
      @     requires a.length == 0;
      @     assignable \nothing;
      @   also
      @     requires a.length != 0;
      @     assignable a[0 .. a.length - 2], a[a.length - 1];
      @     ensures a[a.length - 1] == \old(a[0]);
      @     ensures (\forall int k; 0 <= k && k < a.length - 1; a[k] == \old(a[k + 1]));
      @   |}
      @*/
    public static void rotateLeft(int[] a) {
        if (a.length == 0) return;
        int first = a[0];
        //@ loop_invariant 0 <= i && i < a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length;
        //@     a[k] == (k < i ? \old(a[k + 1]) : \old(a[k])));
        //@ decreases a.length - i - 1;
        for (int i = 0; i < a.length - 1; i++) a[i] = a[i + 1];
        a[a.length - 1] = first;
    }

    /*@ public normal_behavior
      @   assignable a[*];
      @*/
    public static /*@ code_java_math @*/ void prefixSums(int[] a) {
        //@ loop_invariant i >= 1 && (i <= a.length || i == 1);
        //@ decreases a.length - i;
        for (int i = 1; i < a.length; i++) a[i] += a[i - 1];
    }

    /*@ public normal_behavior
      @   assignable a[*];
      @   ensures 0 <= \result && \result <= a.length;
      @*/
    public static int removeAll(int[] a, int value) {
        int kept = 0;
        //@ loop_invariant kept >= 0;
        //@ loop_invariant kept <= i && i <= a.length;
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            if (a[i] != value) a[kept++] = a[i];
        }
        return kept;
    }
}
