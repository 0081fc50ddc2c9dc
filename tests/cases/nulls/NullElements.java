/** Elements and rows that are null. */
public class NullElements {
    /*@ public normal_behavior
      @   requires 0 <= i && i < a.length;
      @   ensures \result == (a[i] == null);
      @ also
      @ public exceptional_behavior
      @   requires i < 0 || i >= a.length;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static /*@ pure @*/ boolean isHole(String[] a, int i) {
        return a[i] == null;
    }

    /*@ public normal_behavior
      @   requires 0 <= i && i < a.length;
      @   assignable a[i];
      @   ensures a[i] == null;
      @ also
      @ public exceptional_behavior
      @   requires i < 0 || i >= a.length;
      @   assignable \nothing;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static void punch(String[] a, int i) {
        a[i] = null;
    }

    /*@ public normal_behavior
      @   requires m.length > 0;
      @   {|
      @     requires m[0] == null;
      @     ensures \result == 0;
      @   also
      @     requires m[0] != null;
      @     ensures \result == m[0].length;
      @   |}
      @ also
      @ public exceptional_behavior
      @   requires m.length == 0;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static /*@ pure @*/ int rowLength(int[][] m) {
        return m[0] == null ? 0 : m[0].length;
    }
}
