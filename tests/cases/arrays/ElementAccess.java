/** An index out of bounds throws. */
public class ElementAccess {
    /*@ public normal_behavior
      @   requires 0 <= i && i < a.length;
      @   ensures \result == a[i];
      @ also
      @ public exceptional_behavior
      @   requires i < 0 || i >= a.length;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static /*@ pure @*/ int get(int[] a, int i) {
        return a[i];
    }

    /*@ public normal_behavior
      @   requires 0 <= i && i < a.length;
      @   assignable a[i];
      @   ensures a[i] == v;
      @ also
      @ public exceptional_behavior
      @   requires i < 0 || i >= a.length;
      @   assignable \nothing;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static void set(int[] a, int i, int v) {
        a[i] = v;
    }

    /*@ public normal_behavior
      @   requires a.length > 0;
      @   ensures \result == a[a.length - 1];
      @ also
      @ public exceptional_behavior
      @   requires a.length == 0;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static /*@ pure @*/ int last(int[] a) {
        return a[a.length - 1];
    }

    /*@ public normal_behavior
      @   {|
      @     requires 0 <= i && i < a.length;
      @     ensures \result == a[i];
      @   also
      @     requires i < 0 || i >= a.length;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int getOrZero(int[] a, int i) {
        return i >= 0 && i < a.length ? a[i] : 0;
    }
}
