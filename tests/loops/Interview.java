/** Sorting, and exercises from interviews. */
public class Interview {
    /*@ public normal_behavior
      @   assignable a[*];
      @*/
    public static void bubbleSort(int[] a) {
        //@ loop_invariant pass >= 0 && (pass < a.length || pass == 0);
        //@ decreases a.length - pass - 1;
        for (int pass = 0; pass < a.length - 1; pass++) {
            //@ loop_invariant i >= 0 && i < a.length - pass;
            //@ decreases a.length - pass - i - 1;
            for (int i = 0; i < a.length - 1 - pass; i++) {
                if (a[i] > a[i + 1]) {
                    int temp = a[i];
                    a[i] = a[i + 1];
                    a[i + 1] = temp;
                }
            }
        }
    }

    /*@ public normal_behavior
      @   requires a.length == 0;
      @   assignable \nothing;
      @ also
      @ public behavior
      @   requires a.length > 0;
      @   assignable a[*];
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static void selectionSort(int[] a) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            int min = i;
            //@ loop_invariant i < j && j <= a.length;
            //@ loop_invariant min == i || (i <= min && min < j);
            //@ loop_invariant (\forall int k; i <= k && k < j; a[min] <= a[k]);
            //@ loop_invariant (\forall int k; i <= k && k < min; a[min] < a[k]);
            //@ decreases a.length - j;
            for (int j = i + 1; j < a.length; j++) {
                if (a[j] < a[min]) min = j;
            }
            int temp = a[i];
            a[i] = a[min];
            a[min] = temp;
        }
    }

    /*@ public normal_behavior
      @   ensures \result == (\exists int k; 0 <= k && k < a.length;
      @       (\exists int m; k < m && m < a.length; \java_math(a[k] + a[m]) == target));
      @*/
    public static /*@ pure code_java_math @*/ boolean twoSum(int[] a, int target) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i;
        //@     (\forall int m; k < m && m < a.length; \java_math(a[k] + a[m]) != target));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            //@ loop_invariant i < j && j <= a.length;
            //@ loop_invariant (\forall int k; i < k && k < j; \java_math(a[i] + a[k]) != target);
            //@ decreases a.length - j;
            for (int j = i + 1; j < a.length; j++) {
                if (a[i] + a[j] == target) return true;
            }
        }
        return false;
    }

    /*@ public normal_behavior
      @   ensures \result == \java_math(a.length + (\sum int k; 0 <= k && k < a.length; k - a[k]));
      @*/
    public static /*@ pure code_java_math @*/ int missingNumber(int[] a) {
        int missing = a.length;
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant missing == \java_math(a.length
        //@     + (\sum int k; 0 <= k && k < i; k - a[k]));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) missing += i - a[i];
        return missing;
    }

    /*@ public normal_behavior
      @   assignable \nothing;
      @*/
    public static /*@ pure code_java_math @*/ int maxSubarray(int[] a) {
        int best = 0;
        int endingHere = 0;
        //@ loop_invariant 0 <= \count && \count <= a.length;
        for (int x : a) {
            endingHere = Math.max(0, endingHere + x);
            best = Math.max(best, endingHere);
        }
        return best;
    }

    /*@ public normal_behavior
      @   ensures \result == (\num_of int k; 1 <= k && k < a.length - 1;
      @       a[k] > a[k - 1] && a[k] > a[k + 1]);
      @*/
    public static /*@ pure @*/ int countPeaks(int[] a) {
        int peaks = 0;
        //@ loop_invariant i >= 1 && (i < a.length || i == 1);
        //@ loop_invariant peaks == (\num_of int k; 1 <= k && k < i;
        //@     a[k] > a[k - 1] && a[k] > a[k + 1]);
        //@ decreases a.length - i - 1;
        for (int i = 1; i < a.length - 1; i++) {
            if (a[i] > a[i - 1] && a[i] > a[i + 1]) peaks++;
        }
        return peaks;
    }

    /*@ public normal_behavior
      @   ensures x == 0 ==> \result == 0;
      @*/
    public static /*@ pure code_java_math @*/ int bitCount(int x) {
        int bits = 0;
        //@ loop_invariant \old(x) >= 0 ==> x >= 0;
        //@ decreases x < 0 ? x + 4294967296L : x;
        while (x != 0) {
            x &= x - 1;
            bits++;
        }
        return bits;
    }
}
