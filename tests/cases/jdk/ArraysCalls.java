import java.util.Arrays;

/** Facts about Arrays, and clone. */
public class ArraysCalls {
    /*@ public normal_behavior
      @   assignable a[0 .. a.length - 1];
      @   ensures (\forall int k; 0 <= k && k < a.length; a[k] == 0);
      @*/
    public static void clear(int[] a) {
        Arrays.fill(a, 0);
    }

    /*@ public normal_behavior
      @   requires n >= 0;
      @   ensures \fresh(\result) && \result.length == n;
      @   ensures (\forall int k; 0 <= k && k < n; \result[k] == (k < a.length ? a[k] : 0));
      @ also
      @ public exceptional_behavior
      @   requires n < 0;
      @   signals_only NegativeArraySizeException;
      @*/
    public static /*@ pure @*/ int[] resized(int[] a, byte n) {
        return Arrays.copyOf(a, n);
    }

    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.length == a.length;
      @   ensures (\forall int k; 0 <= k && k < \result.length; \result[k] == a[k]);
      @*/
    public static /*@ pure @*/ int[] copy(int[] a) {
        return a.clone();
    }

    /*@ public normal_behavior
      @   ensures \result == Arrays.equals(a, b);
      @*/
    public static /*@ pure @*/ boolean same(int[] a, int[] b) {
        return Arrays.equals(a, b);
    }

    /*@ public normal_behavior
      @   requires a.length > 0;
      @   assignable a[0 .. a.length - 1];
      @ also
      @ public exceptional_behavior
      @   requires a.length == 0;
      @   assignable \nothing;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static int smallest(int[] a) {
        Arrays.sort(a);
        return a[0];
    }
}
