/** A frame names an element only if it exists on every input of the case. */
public class FrameIndex {
    /*@ normal_behavior
      @   requires n <= 0;
      @   assignable \nothing;
      @ also
      @ behavior
      @   requires n > 0;
      @   assignable a[*];
      @   ensures (\forall int k; 0 <= k && k < a.length; k != a.length - 1 ==> a[k] == \old(a[k]));
      @   signals_only ArrayIndexOutOfBoundsException;
      @   signals (ArrayIndexOutOfBoundsException e) a.length == 0;
      @*/
    static void last(int[] a, int n) {
        //@ loop_invariant i <= n;
        //@ loop_invariant n > 0 ==> i >= 0;
        //@ decreases i;
        for (int i = n; i > 0; i /= 2) a[a.length - 1] = i;
    }

    /*@ behavior
      @   assignable a[*];
      @   ensures (\forall int k; 0 <= k && k < a.length;
      @       a[k] == (k == i ? 0 : \old(a[k])) || a[k] == \old(a[k]));
      @   signals_only ArrayIndexOutOfBoundsException;
      @   signals (ArrayIndexOutOfBoundsException e) i < 0 || i >= a.length;
      @   signals (ArrayIndexOutOfBoundsException e) (\forall int k; 0 <= k && k < a.length;
      @       a[k] == \old(a[k]));
      @*/
    static void perhaps(int[] a, int i) {
        if (Math.random() < 0.5) a[i] = 0;
    }
}
