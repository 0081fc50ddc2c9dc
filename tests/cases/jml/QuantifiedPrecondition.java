/** Preconditions with quantifiers and implications. */
public class QuantifiedPrecondition {
    //@@ requires a.length > 0 && (\forall int k; 0 <= k && k < a.length; a[k] > 0);
    /*@ also
      @ public normal_behavior
      @   requires a.length > 0 && (\forall int k; 0 <= k && k < a.length; a[k] > 0);
      @   ensures \result == 100 / a[0];
      @*/
    public static /*@ pure @*/ int inverseOfFirst(int[] a) {
        return 100 / a[0];
    }

    //@@ requires strict ==> x > 0;
    /*@ also
      @ public normal_behavior
      @   requires strict ==> x > 0;
      @   ensures \result == x;
      @*/
    public static /*@ pure @*/ int check(boolean strict, int x) {
        if (strict && x <= 0) throw new IllegalArgumentException();
        return x;
    }
}
