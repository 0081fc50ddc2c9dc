// The callee's loop writes an element only if it runs, so that element need not exist.
public class LoopInCallee {
    /*@ normal_behavior
      @   requires (\exists int k; 0 <= k && k < a.length - 1; k >= (k + 1 == 1 ? a[1] : a[k + 1]));
      @   old int t1 = (\exists int k; 0 <= k && k < a.length - 1;
      @       k >= (k + 1 == 1 ? a[1] : a[k + 1]))
      @       ? (\min int k; 0 <= k && k < a.length - 1 && k >= (k + 1 == 1 ? a[1] : a[k + 1]); k)
      @       : 0;
      @   assignable a[1];
      @   ensures a[1] == (t1 == 0 ? \old(a[1]) : t1);
      @ also
      @ exceptional_behavior
      @   {|
      @     requires (\forall int k; 0 <= k && k < a.length - 1;
      @         k < (k + 1 == 1 ? a[1] : a[k + 1]));
      @     requires a.length >= 1;
      @     assignable a[*];
      @     signals_only ArrayIndexOutOfBoundsException;
      @     signals (ArrayIndexOutOfBoundsException e) (\forall int k; 0 <= k && k < a.length;
      @         a[k] == (k == 1 ? a.length - 1 : \old(a[k])));
      @   also
      @     requires a.length == 0;
      @     assignable \nothing;
      @     signals_only ArrayIndexOutOfBoundsException;
      @   |}
      @*/
    static void fill(int[] a) {
        int i = 0;
        //@ loop_invariant i >= 0 && (i < a.length || i == 0);
        //@ loop_invariant (\forall int k; 0 <= k && k < i;
        //@     k < (k + 1 == 1 ? \old(a[1]) : \old(a[k + 1])));
        while (true) {
            if (i++ >= a[i]) break;
            a[1] = i;
        }
    }

    /*@ normal_behavior
      @   requires (\exists int k; 0 <= k && k < a.length - 1; k >= (k + 1 == 1 ? a[1] : a[k + 1]));
      @   old int t1 = (\exists int k; 0 <= k && k < a.length - 1;
      @       k >= (k + 1 == 1 ? a[1] : a[k + 1]))
      @       ? (\min int k; 0 <= k && k < a.length - 1 && k >= (k + 1 == 1 ? a[1] : a[k + 1]); k)
      @       : 0;
      @   assignable a[1];
      @   ensures a[1] == (t1 == 0 ? \old(a[1]) : t1);
      @ also
      @ exceptional_behavior
      @   {|
      @     requires (\forall int k; 0 <= k && k < a.length - 1;
      @         k < (k + 1 == 1 ? a[1] : a[k + 1]));
      @     requires a.length >= 1;
      @     assignable a[*];
      @     signals_only ArrayIndexOutOfBoundsException;
      @     signals (ArrayIndexOutOfBoundsException e) (\forall int k; 0 <= k && k < a.length;
      @         a[k] == (k == 1 ? a.length - 1 : \old(a[k])));
      @   also
      @     requires a.length == 0;
      @     assignable \nothing;
      @     signals_only ArrayIndexOutOfBoundsException;
      @   |}
      @*/
    static void caller(int[] a) {
        fill(a);
    }
}
