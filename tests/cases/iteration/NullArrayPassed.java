// The callee reads an array that the caller gives as null, though not in every iteration.
public class NullArrayPassed {
    int last;

    /*@ normal_behavior
      @   requires (\forall int k; 0 <= k && k < n; k == 0 || (from != null && n < from.length));
      @   assignable last;
      @   ensures last == ((\exists int k; 0 <= k && k < n; k != 0) ? from[n] : \old(last));
      @ also
      @ exceptional_behavior
      @   requires (\exists int k; 0 <= k && k < n; k != 0 && (from == null || n >= from.length));
      @   requires (\exists int k; 0 <= k && k < n;
      @       k != 0 && (\forall int j; 0 <= j && j < k; j == 0));
      @   {|
      @     requires from != null;
      @     assignable last;
      @     signals_only ArrayIndexOutOfBoundsException;
      @     signals (ArrayIndexOutOfBoundsException e) (\exists int k; 0 <= k && k < n;
      @         k != 0 && (\forall int j; 0 <= j && j < k; j == 0)
      @             && last == ((\exists int j; 0 <= j && j < k; j != 0) ? from[n] : \old(last)));
      @   also
      @     requires from == null;
      @     assignable last;
      @     signals_only NullPointerException;
      @     signals (NullPointerException e) (\exists int k; 0 <= k && k < n;
      @         k != 0 && (\forall int j; 0 <= j && j < k; j == 0)
      @             && last == ((\exists int j; 0 <= j && j < k; j != 0) ? from[n] : \old(last)));
      @   |}
      @*/
    void copy(int n, int/*@ nullable @*/[] from) {
        //@ loop_invariant i >= 0 && (i <= n || i == 0);
        //@ loop_invariant (\forall int k; 0 <= k && k < i;
        //@     k == 0 || (from != null && n < from.length));
        //@ loop_invariant last == ((\exists int k; 0 <= k && k < i; k != 0) ? from[n]
        //@     : \old(last));
        //@ decreases n - i;
        for (int i = 0; i < n; i++) {
            if (i != 0) last = from[n];
        }
    }

    /*@ normal_behavior
      @   requires (\forall int k; 0 <= k && k < n; k == 0);
      @   assignable last;
      @   ensures last == ((\exists int k; 0 <= k && k < n; k != 0) ? ((int[]) null)[n]
      @       : \old(last));
      @ also
      @ exceptional_behavior
      @   requires (\exists int k; 0 <= k && k < n;
      @       k != 0 && (\forall int j; 0 <= j && j < k; j == 0));
      @   assignable last;
      @   signals_only NullPointerException;
      @   signals (NullPointerException e) (\exists int k; 0 <= k && k < n;
      @       k != 0 && (\forall int j; 0 <= j && j < k; j == 0)
      @           && last == ((\exists int j; 0 <= j && j < k; j != 0) ? ((int[]) null)[n]
      @               : \old(last)));
      @*/
    void withNull(int n) {
        copy(n, null);
    }
}
