/** The two indices may be equal, and either may be out of bounds. */
public class SwapElements {
    // status: exact
    /*@ public normal_behavior
      @   requires 0 <= i && i < a.length && 0 <= j && j < a.length;
      @   assignable a[i], a[j];
      @   ensures a[i] == \old(a[j]);
      @   ensures a[j] == \old(a[i]);
      @ also
      @ public exceptional_behavior
      @   requires i < 0 || i >= a.length || j < 0 || j >= a.length;
      @   assignable \nothing;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static void swap(int[] a, int i, int j) {
        int t = a[i];
        a[i] = a[j];
        a[j] = t;
    }
}
