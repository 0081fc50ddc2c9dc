/** A duplicate search, a matrix sum, and labelled jumps. */
public class NestedLoops {
    /*@ public normal_behavior
      @   ensures \result == (\exists int k; 0 <= k && k < a.length;
      @       (\exists int m; k < m && m < a.length; a[k] == a[m]));
      @*/
    public static /*@ pure @*/ boolean hasDuplicate(int[] a) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i;
        //@     (\forall int m; k < m && m < a.length; a[k] != a[m]));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            //@ loop_invariant i < j && j <= a.length;
            //@ loop_invariant (\forall int k; i < k && k < j; a[i] != a[k]);
            //@ decreases a.length - j;
            for (int j = i + 1; j < a.length; j++) {
                if (a[i] == a[j]) return true;
            }
        }
        return false;
    }

    /*@ public normal_behavior
      @   requires (\forall int k; 0 <= k && k < m.length; m[k] != null);
      @   ensures \result == \java_math((\sum int k; 0 <= k && k < m.length;
      @       (\sum int j; 0 <= j && j < m[k].length; m[k][j])));
      @ also
      @ public exceptional_behavior
      @   requires (\exists int k; 0 <= k && k < m.length; m[k] == null);
      @   signals_only NullPointerException;
      @*/
    public static /*@ pure code_java_math @*/ int total(int[][] m) {
        int s = 0;
        //@ loop_invariant 0 <= \count && \count <= m.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; m[k] != null);
        //@ loop_invariant s == \java_math((\sum int k; 0 <= k && k < \count;
        //@     (\sum int j; 0 <= j && j < m[k].length; m[k][j])));
        for (int/*@ nullable @*/[] row : m) {
            //@ loop_invariant 0 <= \count && \count <= row.length;
            for (int x : row) s += x;
        }
        return s;
    }

    /*@ public normal_behavior
      @   requires (\forall int k; 0 <= k && k < m.length; m[k] != null);
      @   ensures \result == (\num_of int k; 0 <= k && k < m.length;
      @       (\forall int j; 0 <= j && j < m[k].length; m[k][j] != 0));
      @ also
      @ public exceptional_behavior
      @   requires (\exists int k; 0 <= k && k < m.length; m[k] == null);
      @   signals_only NullPointerException;
      @*/
    public static /*@ pure @*/ int rowsWithoutZero(int[][] m) {
        int n = 0;
        rows:
        //@ loop_invariant 0 <= \count && \count <= m.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; m[k] != null);
        //@ loop_invariant n == (\num_of int k; 0 <= k && k < \count;
        //@     (\forall int j; 0 <= j && j < m[k].length; m[k][j] != 0));
        for (int/*@ nullable @*/[] row : m) {
            //@ loop_invariant 0 <= \count && \count <= row.length;
            //@ loop_invariant (\forall int k; 0 <= k && k < \count; row[k] != 0);
            for (int x : row) {
                if (x == 0) continue rows;
            }
            n++;
        }
        return n;
    }
}
