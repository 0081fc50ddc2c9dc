/** Sums, counts and extremes. */
public class Totals {
    /*@ public normal_behavior
      @   ensures \result == \java_math((\sum int k; 0 <= k && k < a.length; a[k]));
      @*/
    public static /*@ pure code_java_math @*/ int sum(int[] a) {
        int sum = 0;
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant sum == \java_math((\sum int k; 0 <= k && k < i; a[k]));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) sum += a[i];
        return sum;
    }

    /*@ public normal_behavior
      @   ensures \result == \java_math((\sum int k; 0 <= k && k < a.length && a[k] > 0;
      @       (long) a[k]));
      @*/
    public static /*@ pure code_java_math @*/ long sumOfPositives(int[] a) {
        long sum = 0;
        //@ loop_invariant 0 <= \count && \count <= a.length;
        //@ loop_invariant sum == \java_math((\sum int k; 0 <= k && k < \count && a[k] > 0;
        //@     (long) a[k]));
        for (int x : a) {
            if (x <= 0) continue;
            sum += x;
        }
        return sum;
    }

    /*@ public normal_behavior
      @   assignable \nothing;
      @*/
    public static /*@ pure @*/ double average(double[] scores) {
        double total = 0;
        //@ loop_invariant 0 <= \count && \count <= scores.length;
        for (double score : scores) total += score;
        return total / scores.length;
    }

    /*@ public normal_behavior
      @   ensures \result == \java_math((\product int k; 0 <= k && k < a.length; a[k]));
      @*/
    public static /*@ pure code_java_math @*/ int product(int[] a) {
        int product = 1;
        //@ loop_invariant 0 <= \count && \count <= a.length;
        //@ loop_invariant product == \java_math((\product int k; 0 <= k && k < \count; a[k]));
        for (int x : a) product *= x;
        return product;
    }

    /*@ public normal_behavior
      @   ensures \result == (\num_of int k; 0 <= k && k < a.length; a[k] == key);
      @*/
    public static /*@ pure @*/ int occurrences(int[] a, int key) {
        int count = 0;
        //@ loop_invariant 0 <= \count && \count <= a.length;
        //@ loop_invariant count == (\num_of int k; 0 <= k && k < \count; a[k] == key);
        for (int x : a) {
            if (x == key) count++;
        }
        return count;
    }

    /*@ public normal_behavior
      @   requires a.length <= b.length;
      @   ensures \result == \java_math((\sum int k; 0 <= k && k < a.length; a[k] * b[k]));
      @ also
      @ public exceptional_behavior
      @   requires a.length > b.length;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static /*@ pure code_java_math @*/ int dotProduct(int[] a, int[] b) {
        int dot = 0;
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant i <= b.length;
        //@ loop_invariant dot == \java_math((\sum int k; 0 <= k && k < i; a[k] * b[k]));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) dot += a[i] * b[i];
        return dot;
    }

    /*@ public normal_behavior
      @   requires a.length > 0;
      @   ensures (\forall int k; 0 <= k && k < a.length; a[k] <= \result);
      @   ensures (\exists int k; 0 <= k && k < a.length; a[k] == \result);
      @ also
      @ public exceptional_behavior
      @   requires a.length == 0;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static /*@ pure @*/ int largest(int[] a) {
        int best = a[0];
        //@ loop_invariant 0 <= \count && \count <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; a[k] <= best);
        //@ loop_invariant a[0] <= best
        //@     && (best == a[0] || (\exists int k; 0 <= k && k < \count; best == a[k]));
        for (int x : a) {
            if (x > best) best = x;
        }
        return best;
    }

    /*@ public normal_behavior
      @   {|
      @     requires a.length >= 1;
      @     ensures a.length == 1 ? \result == 0
      @         : 0 <= \result && \result < a.length
      @             && (\forall int k; 0 <= k && k < a.length; a[\result] <= a[k])
      @             && (\forall int k; 0 <= k && k < \result;
      @                 (\exists int j; 0 <= j && j < a.length; a[k] > a[j]));
      @   also
      @     requires a.length == 0;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int indexOfSmallest(int[] a) {
        int best = 0;
        //@ loop_invariant i >= 1 && (i <= a.length || i == 1);
        //@ loop_invariant 0 <= best && best < i;
        //@ loop_invariant i == 1 || (\forall int k; 0 <= k && k < i; a[best] <= a[k]);
        //@ loop_invariant (\forall int k; 0 <= k && k < best; a[best] < a[k]);
        //@ decreases a.length - i;
        for (int i = 1; i < a.length; i++) {
            if (a[i] < a[best]) best = i;
        }
        return best;
    }

    /*@ public normal_behavior
      @   {|
      @     requires a.length == 0;
      @     ensures \result == 0;
      @   also
      @     requires a.length != 0;
      @     ensures \result == \java_math((\max int k; 0 <= k && k < a.length; a[k])
      @         - (\min int k; 0 <= k && k < a.length; a[k]));
      @   |}
      @*/
    public static /*@ pure code_java_math @*/ int spread(int[] a) {
        if (a.length == 0) return 0;
        int min = a[0];
        int max = a[0];
        //@ loop_invariant i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] >= min);
        //@ loop_invariant (\exists int k; 0 <= k && k < i; min == a[k]);
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] <= max);
        //@ loop_invariant (\exists int k; 0 <= k && k < i; max == a[k]);
        //@ decreases a.length - i;
        for (int i = 1; i < a.length; i++) {
            min = Math.min(min, a[i]);
            max = Math.max(max, a[i]);
        }
        return max - min;
    }

    /*@ public normal_behavior
      @   assignable \nothing;
      @*/
    public static /*@ pure @*/ int secondLargest(int[] a) {
        int first = Integer.MIN_VALUE;
        int second = Integer.MIN_VALUE;
        //@ loop_invariant 0 <= \count && \count <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; a[k] <= first);
        //@ loop_invariant first == Integer.MIN_VALUE
        //@     || (\exists int k; 0 <= k && k < \count; first == a[k]);
        for (int x : a) {
            if (x > first) {
                second = first;
                first = x;
            } else if (x > second) {
                second = x;
            }
        }
        return second;
    }
}
