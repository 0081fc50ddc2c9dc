/** For the greatest `n`, only the wrapped `n + 1 < 0` keeps a quantifier from reading outside the array. */
public class GuardThatWraps {
    /*@ normal_behavior
      @   {|
      @     requires \java_math(n + 1) >= 0;
      @     requires (\exists int k; n < k && k < a.length; a[k] < 0);
      @     ensures n <= \result && \result < a.length - 1 && a[\result + 1] < 0;
      @     ensures (\forall int k; n <= k && k < \result; a[k + 1] >= 0);
      @   also
      @     requires \java_math(n + 1) >= 0
      @         ? (\forall int k; n < k && k < a.length; a[k] >= 0)
      @             && (n < a.length ? a.length - 1 : n) >= a.length
      @         : n >= a.length;
      @     ensures \result == -1;
      @   |}
      @ also
      @ exceptional_behavior
      @   requires \java_math(n + 1) >= 0
      @       ? (\forall int k; n < k && k < a.length; a[k] >= 0)
      @           && (n < a.length ? a.length - 1 : n) < a.length
      @       : n < a.length;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    static /*@ pure @*/ int at(int n, int[] a) {
        int at = -1;
        //@ loop_invariant n <= i && (i < a.length || i == n);
        //@ loop_invariant \java_math(n + 1) < 0 ==> i <= n;
        //@ loop_invariant (\forall int k; n <= k && k < i; a[k + 1] >= 0);
        //@ loop_invariant at == -1;
        //@ decreases a.length - i;
        for (int i = n; i < a.length; ++i) {
            if (a[i + 1] < 0) {
                at = i;
                break;
            }
        }
        return at;
    }

    /*@ normal_behavior
      @   requires !looks
      @       || ((n < -1 || (\exists int k; n < k && k < a.length; a[k] < 0)
      @           || (n < a.length ? a.length - 1 : n) >= a.length)
      @           && n >= -1);
      @   assignable a[*];
      @   ensures (\forall int k; 0 <= k && k < a.length; a[k] == 0);
      @ also
      @ exceptional_behavior
      @   requires looks;
      @   requires (n >= -1 && (\forall int k; n < k && k < a.length; a[k] >= 0)
      @       && (n < a.length ? a.length - 1 : n) < a.length)
      @       || n < -1;
      @   assignable \nothing;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    static /*@ code_java_math @*/ void clear(int n, boolean looks, int[] a) {
        n -= looks ? at(n, a) : 1;
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length;
        //@     a[k] == (k < i ? 0 : \old(a[k])));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) a[i] = 0;
    }
}
