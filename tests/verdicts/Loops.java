public class Loops {
    //@ ensures (\forall int k; 0 < k && k < a.length; a[k - 1] <= a[k]); // => refuted ensures
    static void sortWithWrongBound(int[] a) {
        for (int i = 0; i < a.length; i++) {
            for (int j = 1; j < a.length - 1; j++) {
                if (a[j - 1] > a[j]) { int t = a[j]; a[j] = a[j - 1]; a[j - 1] = t; }
            }
        }
    }

    //@ requires 0 <= n && n <= 12;
    //@ ensures \result == (\product int k; 1 <= k && k <= n; k); // => proved ensures
    static int factorial(int n) {
        int p = 1;
        for (int i = 2; i <= n; i++) p *= i;
        return p;
    }

    //@ requires 1 <= a && a <= 20 && 1 <= b && b <= 20;
    //@ ensures \result > 0 && a % \result == 0 && b % \result == 0; // => proved ensures "all 400 allowed inputs"
    static int gcd(int a, int b) {
        while (b != 0) { int t = a % b; a = b; b = t; }
        return a;
    }

    //@ requires a.length > 0;
    //@ ensures (\forall int k; 0 <= k && k < a.length; a[k] <= \result); // => proved ensures
    static int max(int[] a) {
        int best = a[0];
        //@ loop_invariant 1 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a[k] <= best); // => proved loop_invariant
        //@ decreases a.length - i; // => proved decreases
        for (int i = 1; i < a.length; i++) if (a[i] > best) best = a[i];
        return best;
    }

    static void falseInvariant(int n) {
        //@ loop_invariant i < 3; // => refuted loop_invariant "after 3 iterations"
        for (int i = 0; i < n; i++) {}
    }

    static void weakInvariant(int n) {
        int x = 0, y = 0;
        //@ loop_invariant x != 7; // => undecided loop_invariant "may be unreachable"
        while (n-- > 0) { int t = x; x = y; y = t * t + 2; }
    }

    static void falseInnerInvariant(int n) {
        int s = 0;
        //@ loop_invariant s == 0; // => refuted loop_invariant
        for (int i = 0; i < n; i++) {
            //@ loop_invariant s == 0; // => refuted loop_invariant
            for (int j = 0; j < i; j++) s++;
        }
    }

    static void lateInnerFault(int n) {
        int s = 0;
        //@ loop_invariant s == 0; // => proved loop_invariant "which is undecided"
        for (int i = 0; i < n; i++) {
            //@ loop_invariant s == 0; // => undecided loop_invariant
            for (int j = 0; j < 1; j++) if (i == 5000000) s++;
        }
    }

    static void wrongMeasure(int n) {
        //@ decreases i; // => refuted decreases
        for (int i = 0; i < n; i++) {}
    }
}
