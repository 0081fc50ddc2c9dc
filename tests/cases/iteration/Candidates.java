/** Loops with no closed form, of which bounds and relations can still be proved. */
public class Candidates {
    /*@ public normal_behavior
      @   ensures (0 <= \result && \result < a.length && a[\result] == key) || \result == -1;
      @*/
    public static /*@ pure @*/ int binarySearch(int[] a, int key) {
        int low = 0;
        int high = a.length - 1;
        //@ loop_invariant low >= 0;
        //@ loop_invariant low <= high + 1;
        //@ loop_invariant high < a.length;
        //@ decreases high - low;
        while (low <= high) {
            int middle = low + (high - low) / 2;
            if (a[middle] == key) return middle;
            if (a[middle] < key) low = middle + 1;
            else high = middle - 1;
        }
        return -1;
    }

    //@@ requires a > 0 && b >= 0;
    /*@ also
      @ public normal_behavior
      @   requires a > 0 && b >= 0;
      @   ensures \result > 0;
      @   ensures b == 0 ==> \result == a;
      @*/
    public static /*@ pure @*/ int gcd(int a, int b) {
        //@ loop_invariant a > 0;
        //@ loop_invariant 0 <= b && b <= \old(b);
        //@ decreases b;
        while (b != 0) {
            int r = a % b;
            a = b;
            b = r;
        }
        return a;
    }

    /*@ public normal_behavior
      @   assignable a[*];
      @*/
    public static void sort(int[] a) {
        //@ loop_invariant i >= 1 && (i <= a.length || i == 1);
        //@ decreases a.length - i;
        for (int i = 1; i < a.length; i++) {
            //@ loop_invariant -1 < j && j <= i;
            //@ loop_invariant j < a.length;
            //@ decreases j;
            for (int j = i; j > 0 && a[j - 1] > a[j]; j--) {
                int t = a[j];
                a[j] = a[j - 1];
                a[j - 1] = t;
            }
        }
    }
}
