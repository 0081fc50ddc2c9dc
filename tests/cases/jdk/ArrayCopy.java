/** System.arraycopy copies as if through a buffer, or throws and copies nothing. */
public class ArrayCopy {
    /*@ public normal_behavior
      @   requires 0 <= n && n <= from.length && n <= to.length;
      @   assignable to[0 .. n - 1];
      @   ensures (\forall int k; 0 <= k && k < n; to[k] == \old(from[k]));
      @ also
      @ public exceptional_behavior
      @   requires n < 0 || n > from.length || n > to.length;
      @   assignable \nothing;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static void copy(int[] from, int[] to, int n) {
        System.arraycopy(from, 0, to, 0, n);
    }

    /*@ public normal_behavior
      @   {|
      @     requires a.length > 1;
      @     assignable a[1 .. a.length - 1];
      @     ensures (\forall int k; 1 <= k && k < a.length; a[k] == \old(a[k - 1]));
      @   also
      @     requires a.length <= 1;
      @     assignable \nothing;
      @   |}
      @*/
    public static void shiftRight(int[] a) {
        if (a.length > 1) System.arraycopy(a, 0, a, 1, a.length - 1);
    }

    /*@ public normal_behavior
      @   requires \java_math(a.length + 1) >= 0;
      @   ensures \fresh(\result) && \result.length == a.length + 1;
      @   ensures (\forall int k; 0 <= k && k < \result.length;
      @       \result[k] == (k < a.length ? a[k] : 0));
      @ also
      @ public exceptional_behavior
      @   requires \java_math(a.length + 1) < 0;
      @   signals_only NegativeArraySizeException;
      @*/
    public static /*@ pure code_java_math @*/ int[] grown(int[] a) {
        int[] b = new int[a.length + 1];
        System.arraycopy(a, 0, b, 0, a.length);
        return b;
    }
}
