public class SearchMissed {
    //@ requires (\forall int p, q; 0 <= p && p < q && q < a.length; a[p] <= a[q]);
    //@ ensures \result >= 0; // => refuted ensures "a = {}"
    public static int where(int[] a, int v) { return java.util.Arrays.binarySearch(a, v); }

    //@ requires 0 <= n && n <= 20;
    //@ ensures \result > 0; // => refuted ensures "n = 17"
    public static int prod(int n) { int p = 1; for (int i = 2; i <= n; i++) p *= i; return p; }
}
