/** One search, spelled six ways. */
public class SearchSpellings {
    /*@ public normal_behavior
      @   ensures \result == (\exists int k; 0 <= k && k < a.length; a[k] == key);
      @*/
    public static /*@ pure @*/ boolean earlyReturn(int[] a, int key) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] != key);
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            if (a[i] == key) return true;
        }
        return false;
    }

    /*@ public normal_behavior
      @   ensures \result == (\exists int k; 0 <= k && k < a.length; a[k] == key);
      @*/
    public static /*@ pure @*/ boolean forEach(int[] a, int key) {
        //@ loop_invariant 0 <= \count && \count <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; a[k] != key);
        for (int x : a) {
            if (x == key) return true;
        }
        return false;
    }

    /*@ public normal_behavior
      @   ensures \result == (\exists int k; 0 <= k && k < a.length; a[k] == key);
      @*/
    public static /*@ pure @*/ boolean inTheTest(int[] a, int key) {
        int i = 0;
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] != key);
        //@ decreases a.length - i;
        while (i < a.length && a[i] != key) i++;
        return i < a.length;
    }

    /*@ public normal_behavior
      @   ensures \result == (\exists int k; 0 <= k && k < a.length; a[k] == key);
      @*/
    public static /*@ pure @*/ boolean downwards(int[] a, int key) {
        //@ loop_invariant -1 <= i && i < a.length;
        //@ loop_invariant (\forall int k; i < k && k < a.length; a[k] != key);
        //@ decreases i + 1;
        for (int i = a.length - 1; i >= 0; i--) {
            if (a[i] == key) return true;
        }
        return false;
    }

    /*@ public normal_behavior
      @   ensures \result == (\exists int k; 0 <= k && k < a.length; a[k] == key);
      @*/
    public static /*@ pure @*/ boolean flag(int[] a, int key) {
        boolean found = false;
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant found || (\forall int k; 0 <= k && k < i; a[k] != key);
        //@ loop_invariant found
        //@     ==> (\exists int k; 0 <= k && k < a.length;
        //@         a[k] == key && i == k + 1 && (\forall int j; 0 <= j && j < k; a[j] != key));
        for (int i = 0; i < a.length && !found; i++) found = a[i] == key;
        return found;
    }

    /*@ public normal_behavior
      @   ensures \result == (\exists int k; 0 <= k && k < a.length; a[k] == key);
      @*/
    public static /*@ pure @*/ boolean skipping(int[] a, int key) {
        boolean found = false;
        //@ loop_invariant 0 <= \count && \count <= a.length;
        //@ loop_invariant found == (\exists int k; 0 <= k && k < \count; a[k] == key);
        for (int x : a) {
            if (x != key) continue;
            found = true;
        }
        return found;
    }
}
