public class ClauseMeanings {
    int n;
    double rate;

    //@ requires 0 <= k && k < 100;
    //@ decreases k;
    //@ also
    //@ requires -100 < k && k < 0;
    //@ decreases -k;
    static void toZero(int k) {
        if (k > 0) toZero(k - 1);
        if (k < -1) toZero(k + 1);
    }

    //@ recommends a.length > 0 else ArrayIndexOutOfBoundsException; // => note "the `else` of `recommends`"
    //@ ensures \result == a[0];
    static int first(int[] a) { return a[0]; }

    //@ ensures \not_modified(rate);
    void keepsNaN() { n = 1; }

    //@ ensures \not_modified(n, rate); // => refuted ensures
    void changes() { rate = 1; }

    //@ signals_only IllegalStateException; // => warning "only one `signals_only`"
    //@ signals_only IllegalArgumentException;
    void twice() { throw new IllegalArgumentException(); }

    //@ requires a.length > 0;
    //@ ensures a[0] == 1; // => refuted ensures
    void notGhost(int[] a) {
        //@ set a[0] = 1; // => error "only a `ghost` variable"
    }
}
