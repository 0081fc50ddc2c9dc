/** Loops that make a new array. */
public class Building {
    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.length == a.length;
      @   ensures (\forall int k; 0 <= k && k < \result.length; \result[k] == a[k]);
      @*/
    public static /*@ pure @*/ int[] copy(int[] a) {
        int[] copy = new int[a.length];
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length; copy[k] == (k < i ? a[k] : 0));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) copy[i] = a[i];
        return copy;
    }

    /*@ public normal_behavior
      @   requires n >= 0;
      @   ensures \fresh(\result) && \result.length == n;
      @   ensures (\forall int k; 0 <= k && k < \result.length; \result[k] == k);
      @ also
      @ public exceptional_behavior
      @   requires n < 0;
      @   signals_only NegativeArraySizeException;
      @*/
    public static /*@ pure @*/ int[] range(int n) {
        int[] numbers = new int[n];
        //@ loop_invariant 0 <= i && i <= n;
        //@ loop_invariant (\forall int k; 0 <= k && k < n; numbers[k] == (k < i ? k : 0));
        //@ decreases n - i;
        for (int i = 0; i < n; i++) numbers[i] = i;
        return numbers;
    }

    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.length == a.length;
      @   ensures (\forall int k; 0 <= k && k < \result.length;
      @       \result[k] == \java_math(a[k] * a[k]));
      @*/
    public static /*@ pure code_java_math @*/ int[] squares(int[] a) {
        int[] result = new int[a.length];
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length;
        //@     result[k] == (k < i ? \java_math(a[k] * a[k]) : 0));
        //@ decreases a.length - i;
        for (int i = 0; i < result.length; i++) result[i] = a[i] * a[i];
        return result;
    }

    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.length == a.length;
      @   ensures (\forall int k; 0 <= k && k < \result.length; \result[k] == a[a.length - k - 1]);
      @*/
    public static /*@ pure @*/ int[] reversed(int[] a) {
        int[] result = new int[a.length];
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length;
        //@     result[k] == (a.length - i <= k ? a[a.length - k - 1] : 0));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) result[a.length - 1 - i] = a[i];
        return result;
    }

    /*@ public normal_behavior
      @   requires \java_math(a.length + b.length) >= 0;
      @   ensures \fresh(\result) && \result.length == a.length + b.length;
      @   ensures (\forall int k; 0 <= k && k < \result.length;
      @       \result[k] == (a.length <= k ? b[k - a.length] : a[k]));
      @ also
      @ public exceptional_behavior
      @   requires \java_math(a.length + b.length) < 0;
      @   signals_only NegativeArraySizeException;
      @*/
    public static /*@ pure code_java_math @*/ int[] concat(int[] a, int[] b) {
        int[] both = new int[a.length + b.length];
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \java_math(a.length + b.length);
        //@     both[k] == (k < i ? a[k] : 0));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) both[i] = a[i];
        //@ loop_invariant 0 <= i && i <= b.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \java_math(a.length + b.length);
        //@     both[k] == (a.length <= k && k < a.length + i ? b[k - a.length]
        //@         : k < a.length ? a[k] : 0));
        //@ decreases b.length - i;
        for (int i = 0; i < b.length; i++) both[a.length + i] = b[i];
        return both;
    }

    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.length == marks.length;
      @   ensures (\forall int k; 0 <= k && k < \result.length; \result[k] == (marks[k] >= 50));
      @*/
    public static /*@ pure @*/ boolean[] passed(int[] marks) {
        boolean[] passed = new boolean[marks.length];
        //@ loop_invariant 0 <= i && i <= marks.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < marks.length;
        //@     passed[k] == (k < i && marks[k] >= 50));
        //@ decreases marks.length - i;
        for (int i = 0; i < marks.length; i++) passed[i] = marks[i] >= 50;
        return passed;
    }

    /*@ public normal_behavior
      @   requires (\forall int k; 0 <= k && k < digits.length; 0 <= digits[k] && digits[k] < 10);
      @   ensures \fresh(\result) && \result.length == 10;
      @ also
      @ public exceptional_behavior
      @   requires (\exists int k; 0 <= k && k < digits.length; digits[k] < 0 || digits[k] >= 10);
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static /*@ pure code_java_math @*/ int[] histogram(int[] digits) {
        int[] counts = new int[10];
        //@ loop_invariant 0 <= \count && \count <= digits.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; 0 <= digits[k] && digits[k] < 10);
        for (int digit : digits) counts[digit]++;
        return counts;
    }
}
