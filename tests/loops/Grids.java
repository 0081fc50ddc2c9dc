/** Nested loops and matrices. */
public class Grids {
    /*@ public normal_behavior
      @   requires (\forall int k; 0 <= k && k < m.length; m[k] != null);
      @   ensures \result == \java_math((\sum int k; 0 <= k && k < m.length;
      @       (\sum int p; 0 <= p && p < m[k].length; m[k][p])));
      @ also
      @ public exceptional_behavior
      @   requires (\exists int k; 0 <= k && k < m.length; m[k] == null);
      @   signals_only NullPointerException;
      @*/
    public static /*@ pure code_java_math @*/ int total(int[][] m) {
        int total = 0;
        //@ loop_invariant 0 <= i && i <= m.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; m[k] != null);
        //@ loop_invariant total == \java_math((\sum int k; 0 <= k && k < i;
        //@     (\sum int p; 0 <= p && p < m[k].length; m[k][p])));
        //@ decreases m.length - i;
        for (int i = 0; i < m.length; i++) {
            //@ loop_invariant m[i] == null || (0 <= j && j <= m[i].length);
            //@ loop_invariant m[i] != null || j == 0;
            //@ loop_invariant total == \java_math((\sum int k; 0 <= k && k < i;
            //@     (\sum int p; 0 <= p && p < m[k].length; m[k][p]))
            //@     + (\sum int k; 0 <= k && k < j; m[i][k]));
            for (int j = 0; j < m[i].length; j++) total += m[i][j];
        }
        return total;
    }

    /*@ public normal_behavior
      @   requires (\forall int k; 0 <= k && k < m.length
      @       && (\forall int j; 0 <= j && j < k;
      @           m[j] != null && (\forall int p; 0 <= p && p < m[j].length; m[j][p] != key));
      @       m[k] != null);
      @   ensures \result == (\exists int k; 0 <= k && k < m.length;
      @       m[k] == null || (\exists int j; 0 <= j && j < m[k].length; m[k][j] == key));
      @ also
      @ public exceptional_behavior
      @   requires (\exists int k; 0 <= k && k < m.length;
      @       m[k] == null || (\exists int j; 0 <= j && j < m[k].length; m[k][j] == key));
      @   requires (\exists int k; 0 <= k && k < m.length;
      @       m[k] == null
      @           && (\forall int j; 0 <= j && j < k;
      @               m[j] != null && (\forall int p; 0 <= p && p < m[j].length; m[j][p] != key)));
      @   signals_only NullPointerException;
      @*/
    public static /*@ pure @*/ boolean contains(int[][] m, int key) {
        //@ loop_invariant 0 <= \count && \count <= m.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count;
        //@     m[k] != null && (\forall int j; 0 <= j && j < m[k].length; m[k][j] != key));
        for (int/*@ nullable @*/[] row : m) {
            //@ loop_invariant 0 <= \count && \count <= row.length;
            //@ loop_invariant (\forall int k; 0 <= k && k < \count; row[k] != key);
            for (int x : row) {
                if (x == key) return true;
            }
        }
        return false;
    }

    /*@ public normal_behavior
      @   requires (\forall int k; 0 <= k && k < m.length; m[k] != null && k < m[k].length);
      @   ensures \result == \java_math((\sum int k; 0 <= k && k < m.length; m[k][k]));
      @ also
      @ public exceptional_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < m.length;
      @         m[k] != null && k >= m[k].length
      @             && (\forall int j; 0 <= j && j < k; m[j] != null && j < m[j].length));
      @     signals_only ArrayIndexOutOfBoundsException;
      @   also
      @     requires (\exists int k; 0 <= k && k < m.length;
      @         m[k] == null && (\forall int j; 0 <= j && j < k; m[j] != null && j < m[j].length));
      @     signals_only NullPointerException;
      @   |}
      @*/
    public static /*@ pure code_java_math @*/ int trace(int[][] m) {
        int trace = 0;
        //@ loop_invariant 0 <= i && i <= m.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; m[k] != null && k < m[k].length);
        //@ loop_invariant trace == \java_math((\sum int k; 0 <= k && k < i; m[k][k]));
        //@ decreases m.length - i;
        for (int i = 0; i < m.length; i++) trace += m[i][i];
        return trace;
    }

    /*@ public normal_behavior
      @   requires (\forall int k; 0 <= k && k < m.length; m[k] != null);
      @   assignable \everything;
      @ also
      @ public exceptional_behavior
      @   requires (\exists int k; 0 <= k && k < m.length; m[k] == null);
      @   assignable \everything;
      @   signals_only NullPointerException;
      @*/
    public static void clear(int[][] m) {
        //@ loop_invariant 0 <= \count && \count <= m.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; \old(m[k]) != null);
        for (int/*@ nullable @*/[] row : m) {
            for (int j = 0; j < row.length; j++) row[j] = 0;
        }
    }

    /*@ public normal_behavior
      @   ensures \result == (\forall int k; 0 <= k && k < a.length;
      @       (\forall int m; 0 <= m && m < k; a[k] != a[m]));
      @*/
    public static /*@ pure @*/ boolean allDistinct(int[] a) {
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i;
        //@     (\forall int m; 0 <= m && m < k; a[k] != a[m]));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            //@ loop_invariant 0 <= j && j <= i;
            //@ loop_invariant (\forall int k; 0 <= k && k < j; a[i] != a[k]);
            //@ decreases i - j;
            for (int j = 0; j < i; j++) {
                if (a[i] == a[j]) return false;
            }
        }
        return true;
    }

    /*@ public normal_behavior
      @   ensures \result == (\exists int k; 0 <= k && k < a.length;
      @       (\exists int j; 0 <= j && j < b.length; a[k] == b[j]));
      @*/
    public static /*@ pure @*/ boolean intersect(int[] a, int[] b) {
        //@ loop_invariant 0 <= \count && \count <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count;
        //@     (\forall int j; 0 <= j && j < b.length; a[k] != b[j]));
        for (int x : a) {
            //@ loop_invariant 0 <= \count && \count <= b.length;
            //@ loop_invariant (\forall int k; 0 <= k && k < \count; x != b[k]);
            for (int y : b) {
                if (x == y) return true;
            }
        }
        return false;
    }

    /*@ public normal_behavior
      @   ensures \result == \java_math((\sum int k; 0 <= k && k < a.length;
      @       (int) (\num_of int m; k < m && m < a.length; a[k] > a[m])));
      @*/
    public static /*@ pure code_java_math @*/ int inversions(int[] a) {
        int count = 0;
        //@ loop_invariant 0 <= i && i <= a.length;
        //@ loop_invariant count == \java_math((\sum int k; 0 <= k && k < i;
        //@     (int) (\num_of int m; k < m && m < a.length; a[k] > a[m])));
        //@ decreases a.length - i;
        for (int i = 0; i < a.length; i++) {
            //@ loop_invariant i < j && j <= a.length;
            //@ loop_invariant count == \java_math((\sum int k; 0 <= k && k < i;
            //@     (int) (\num_of int m; k < m && m < a.length; a[k] > a[m]))
            //@     + (int) (\num_of int k; i < k && k < j; a[i] > a[k]));
            //@ decreases a.length - j;
            for (int j = i + 1; j < a.length; j++) {
                if (a[i] > a[j]) count++;
            }
        }
        return count;
    }
}
