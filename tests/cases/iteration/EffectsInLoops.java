import java.util.List;

/** Calls, throws and finally blocks inside a loop. */
public class EffectsInLoops {
    private /*@ spec_public @*/ int done;

    /*@ public normal_behavior
      @   requires n <= 0;
      @   assignable \nothing;
      @   ensures \result == 0;
      @ also
      @ public behavior
      @   requires n > 0;
      @   assignable \everything;
      @   ensures \result >= n;
      @   signals_only RuntimeException;
      @   diverges true;
      @*/
    public static int repeat(Runnable task, byte n) {
        int i = 0;
        //@ loop_invariant i >= 0;
        while (i < n) {
            task.run();
            i++;
        }
        return i;
    }

    /*@ public normal_behavior
      @   requires (\forall int k; 0 <= k && k < a.length; a[k] != 0);
      @   assignable a[*];
      @   ensures (\forall int k; 0 <= k && k < a.length; a[k] == 100 / \old(a[k]));
      @ also
      @ public exceptional_behavior
      @   requires (\exists int k; 0 <= k && k < a.length; a[k] == 0);
      @   assignable a[0 .. (\min int k; 0 <= k && k < a.length && a[k] == 0; k) - 1];
      @   signals_only ArithmeticException;
      @   signals (ArithmeticException e) (\forall int k; 0 <= k && k < a.length
      @       && (\forall int j; 0 <= j && j <= k; \old(a[j]) != 0);
      @       a[k] == 100 / \old(a[k]));
      @*/
    public static void invert(int[] a) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; \old(a[k]) != 0);
        //@ loop_invariant (\forall int k; 0 <= k && k < a.length;
        //@     a[k] == (k < i ? 100 / \old(a[k]) : \old(a[k])));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) a[i] = 100 / a[i];
    }

    /*@ public normal_behavior
      @   assignable done;
      @   ensures done == a.length;
      @*/
    public void finallyOnContinue(int[] a) {
        done = 0;
        //@ loop_invariant 0 <= \count && \count <= a.length;
        //@ loop_invariant done == \count;
        for (int x : a) {
            try {
                if (x < 0) continue;
            } finally {
                done++;
            }
        }
    }

    /*@ public normal_behavior
      @   ensures \result == words.size();
      @*/
    public static /*@ pure @*/ int overList(List<String> words) {
        int n = 0;
        //@ loop_invariant 0 <= \count && \count <= words.size();
        //@ loop_invariant n == \count;
        for (/*@ nullable @*/ String word : words) n++;
        return n;
    }
}
