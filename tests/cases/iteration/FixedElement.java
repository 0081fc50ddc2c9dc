/** `a[n]` is only evaluated if the loop is entered. */
public class FixedElement {
    /*@ normal_behavior
      @   {|
      @     requires n < a.length && n <= g.length;
      @     requires n <= 0 || (0 <= a[n] && a[n] < g.length);
      @     assignable g[*];
      @   also
      @     requires a.length <= n && n <= 0;
      @     assignable \nothing;
      @   |}
      @ also
      @ exceptional_behavior
      @   {|
      @     requires 0 < n && n < a.length;
      @     requires a[n] < 0 || a[n] >= g.length;
      @     requires g.length > 0;
      @     assignable g[*];
      @     signals_only ArrayIndexOutOfBoundsException;
      @     signals (ArrayIndexOutOfBoundsException e) (\forall int k; 0 <= k && k < g.length;
      @         g[k] == \old(g[k]));
      @   also
      @     requires g.length < n && n < a.length;
      @     requires g.length == 0 || (0 <= a[n] && a[n] < g.length);
      @     assignable g[*];
      @     signals_only ArrayIndexOutOfBoundsException;
      @     signals (ArrayIndexOutOfBoundsException e) (\forall int k; 0 <= k && k < g.length;
      @         g[k] == (k == a[n]
      @             ? ((\exists int j; 0 <= j && j < g.length; j != a[n])
      @                 ? \old(g[(\max int j; 0 <= j && j < g.length && j != a[n]; j)])
      @                 : \old(g[a[n]]))
      @             : \old(g[k])));
      @   also
      @     requires n >= a.length && n > 0;
      @     assignable \nothing;
      @     signals_only ArrayIndexOutOfBoundsException;
      @   |}
      @*/
    static void gather(int n, int[][] g, int[] a) {
        //@ loop_invariant i >= 0 && (i <= n || i == 0);
        //@ loop_invariant i <= g.length;
        //@ loop_invariant n >= a.length ==> i <= 0;
        //@ loop_invariant i <= 0 || (0 <= a[n] && a[n] < g.length);
        //@ decreases n - i;
        for (int i = 0; i < n; i++) g[a[n]] = g[i];
    }
}
