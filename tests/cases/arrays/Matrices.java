/** Rows are arrays of their own, and two rows may be one. */
public class Matrices {
    /*@ public normal_behavior
      @   requires 0 <= row && row < m.length && m[row] != null;
      @   requires 0 <= column && column < m[row].length;
      @   ensures \result == m[row][column];
      @ also
      @ public exceptional_behavior
      @   {|
      @     requires row < 0 || row >= m.length
      @         || (m[row] != null && (column < 0 || column >= m[row].length));
      @     signals_only ArrayIndexOutOfBoundsException;
      @   also
      @     requires 0 <= row && row < m.length && m[row] == null;
      @     signals_only NullPointerException;
      @   |}
      @*/
    public static /*@ pure @*/ int cell(int[][] m, int row, int column) {
        return m[row][column];
    }

    /*@ public normal_behavior
      @   requires m.length > 1 && m[0] != null && m[0].length > 0;
      @   requires m[1] != null && m[1].length > 0;
      @   assignable m[0][0], m[1][0];
      @   ensures m[0] != m[1] ==> m[0][0] == 1;
      @   ensures m[1][0] == 2;
      @   ensures \result == (m[0] == m[1] ? 2 : 1);
      @ also
      @ public exceptional_behavior
      @   {|
      @     requires m.length > 0;
      @     {|
      @       requires m[0] != null && m[0].length > 0;
      @       {|
      @         requires m.length <= 1 || (m[1] != null && m[1].length == 0);
      @         assignable m[0][0];
      @         signals_only ArrayIndexOutOfBoundsException;
      @         signals (ArrayIndexOutOfBoundsException e) m[0][0] == 1;
      @       also
      @         requires m.length > 1 && m[1] == null;
      @         assignable m[0][0];
      @         signals_only NullPointerException;
      @         signals (NullPointerException e) m[0][0] == 1;
      @       |}
      @     also
      @       requires m[0] == null;
      @       assignable \nothing;
      @       signals_only NullPointerException;
      @     |}
      @   also
      @     requires m.length == 0 || (m[0] != null && m[0].length == 0);
      @     assignable \nothing;
      @     signals_only ArrayIndexOutOfBoundsException;
      @   |}
      @*/
    public static int sharedRow(int[][] m) {
        m[0][0] = 1;
        m[1][0] = 2;
        return m[0][0];
    }

    /*@ public normal_behavior
      @   requires rows >= 0 && columns >= 0;
      @   ensures \fresh(\result) && \result.length == rows;
      @   ensures (\forall int k; 0 <= k && k < rows;
      @       \result[k] != null && \result[k].length == columns);
      @ also
      @ public exceptional_behavior
      @   requires rows < 0 || columns < 0;
      @   signals_only NegativeArraySizeException;
      @*/
    public static /*@ pure @*/ int[][] grid(byte rows, byte columns) {
        return new int[rows][columns];
    }

    /*@ public normal_behavior
      @   assignable \everything;
      @   ensures \result == 2 || \result == 1;
      @*/
    public static int freshRows() {
        int[][] m = new int[2][2];
        m[0][0] = 1;
        m[1][0] = 2;
        return m[0][0];
    }
}
