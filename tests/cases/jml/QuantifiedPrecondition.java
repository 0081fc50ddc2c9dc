/** Preconditions with quantifiers and implications. */
public class QuantifiedPrecondition {
    //@ requires a.length > 0 && (\forall int k; 0 <= k && k < a.length; a[k] > 0);
    public static int inverseOfFirst(int[] a) {
        return 100 / a[0];
    }

    //@ requires strict ==> x > 0;
    public static int check(boolean strict, int x) {
        if (strict && x <= 0) throw new IllegalArgumentException();
        return x;
    }
}
