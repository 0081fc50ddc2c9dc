/** Sum, product and count, which may wrap around. */
public class Aggregates {
    /*@ public normal_behavior
      @   ensures \result == \java_math((\sum int k; 0 <= k && k < a.length; a[k]));
      @*/
    public static /*@ pure code_java_math @*/ int sum(int[] a) {
        int s = 0;
        //@ loop_invariant 0 <= \count && \count <= a.length;
        //@ loop_invariant s == \java_math((\sum int k; 0 <= k && k < \count; a[k]));
        for (int x : a) s += x;
        return s;
    }

    /*@ public normal_behavior
      @   ensures \result == \java_math((\product int k; 0 <= k && k < a.length; (long) a[k]));
      @*/
    public static /*@ pure code_java_math @*/ long product(int[] a) {
        long p = 1;
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant p == \java_math((\product int k; 0 <= k && k < i; (long) a[k]));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) p *= a[i];
        return p;
    }

    /*@ public normal_behavior
      @   ensures \result == (\num_of int k; 0 <= k && k < a.length; a[k] < 0);
      @*/
    public static /*@ pure @*/ int negatives(int[] a) {
        int n = 0;
        //@ loop_invariant 0 <= \count && \count <= a.length;
        //@ loop_invariant n == (\num_of int k; 0 <= k && k < \count; a[k] < 0);
        for (int x : a) {
            if (x < 0) n++;
        }
        return n;
    }
}
