public class Recur {
    //@ requires 0 <= n && n <= 10;
    //@ ensures \result > n; // => proved ensures
    public static /*@ pure @*/ int twoTo(int n) { return n == 0 ? 1 : 2 * twoTo(n - 1); }

    //@ requires 0 <= n && n <= 10;
    //@ ensures \result == n; // => proved ensures
    public static int count(int n) { return n == 0 ? 0 : 1 + count(n - 1); }
}
