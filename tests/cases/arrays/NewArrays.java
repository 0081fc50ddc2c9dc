/** A new array is fresh and full of zeros, and its size may not be negative. */
public class NewArrays {
    /*@ public normal_behavior
      @   requires n >= 0;
      @   ensures \fresh(\result) && \result.length == n;
      @   ensures (\forall int k; 0 <= k && k < \result.length; \result[k] == 0);
      @ also
      @ public exceptional_behavior
      @   requires n < 0;
      @   signals_only NegativeArraySizeException;
      @*/
    public static /*@ pure @*/ int[] zeros(byte n) {
        return new int[n];
    }

    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.length == 2 && \result[0] == a && \result[1] == b;
      @*/
    public static /*@ pure @*/ int[] pair(int a, int b) {
        return new int[] {a, b};
    }

    /*@ public normal_behavior
      @   requires 0 <= i && i < 3;
      @   ensures \result == (i == 2 ? 5 : i == 1 ? 3 : 2);
      @ also
      @ public exceptional_behavior
      @   requires i < 0 || i >= 3;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static /*@ pure @*/ int lookUp(int i) {
        int[] primes = {2, 3, 5};
        return primes[i];
    }

    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.length == 2;
      @   ensures (\forall int k; 0 <= k && k < \result.length; \result[k] == null);
      @*/
    public static /*@ pure @*/ String[] blanks() {
        return new String[2];
    }
}
