// The user's `requires` is repeated as it was typed.
public class TypedRequires {
    //@@ requires (\forall int i, j; 0 <= i && i < j && j < a.length; a[i] <= a[j]) && (\forall int i; 0 <= i < a.length; a[i] > 0);
    //@@ requires 0 <= n < a.length & !(n == 3);
    /*@ also
      @ normal_behavior
      @   requires (\forall int i, j; 0 <= i && i < j && j < a.length; a[i] <= a[j])
      @       && (\forall int i; 0 <= i < a.length; a[i] > 0);
      @   requires 0 <= n < a.length & !(n == 3);
      @   ensures \result == a[n];
      @*/
    static /*@ pure @*/ int at(int[] a, int n) {
        return a[n];
    }
}
