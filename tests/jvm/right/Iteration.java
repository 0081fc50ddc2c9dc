/** True contracts and invariants for each form of loop. */
public class Iteration {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < s.length(); s.charAt(k) == c);
      @     ensures \result == (\min int k; 0 <= k && k < s.length() && s.charAt(k) == c; k);
      @   also
      @     requires (\forall int k; 0 <= k && k < s.length(); s.charAt(k) != c);
      @     ensures \result == -1;
      @   |}
      @*/
    static /*@ pure @*/ int find(String s, char c) {
        //@ loop_invariant 0 <= i && i <= s.length();
        //@ loop_invariant (\forall int k; 0 <= k && k < i; s.charAt(k) != c);
        //@ decreases s.length() - i;
        for (int i = 0; i < s.length(); i++) if (s.charAt(i) == c) return i;
        return -1;
    }

    // status: exact
    /*@ public normal_behavior
      @   assignable a[0 .. a.length - 1];
      @   ensures (\forall int k; 0 <= k && k < a.length; a[k] == \old(a[a.length - 1 - k]));
      @*/
    static void reverse(long[] a) {
        int low = 0;
        int high = a.length - 1;
        //@ loop_invariant low + high == a.length - 1;
        //@ loop_invariant (\forall int k; low <= k && k <= high; a[k] == \old(a[k]));
        //@ loop_writes a[*], low, high;
        //@ decreases high - low;
        while (low < high) { long t = a[low]; a[low++] = a[high]; a[high--] = t; }
    }

    /*@ requires a.length > 0; ensures (\let int t = \result; a[t] == \java_math(\old(a[t]) + 1)); @*/
    static int bumpAll(int[] a) {
        //@ loop_invariant i < a.length ==> (\forall int i1; i1 == i; a[i1] == \old(a[i1]));
        for (int i = 0; i < a.length; i++) a[i]++;
        return a.length - 1;
    }

    static int positivePrefix(int[] a) {
        var seen = 0;
        //@ loop_invariant seen == \count;
        scan: for (int x : a) {
            if (x <= 0) break scan;
            seen++;
        }
        return seen;
    }

    //@ requires n > 0;
    static int countDown(int n) {
        int steps = 0;
        //@ loop_invariant n > 0 && n + steps == \old(n);
        do { steps++; } while (--n > 0);
        //@ loop_invariant steps >= 0;
        //@ decreases steps;
        while (true) if (steps-- == 0) return n;
    }

    /*@ public normal_behavior requires n >= 0; diverges true; ensures \result == 0; also public behavior requires n < 0; @*/
    static int recurses(int n) {
        int rest = n;
        //@ loop_invariant rest <= \old(n);
        while (rest > 2) rest = recurses(rest - 1);
        return n < 0 ? n : 0;
    }
}
