/** The first handler that fits is taken. */
public class MultiCatch {
    /*@ public normal_behavior
      @   {|
      @     requires 0 <= i && i < a.length && a[i] != 0;
      @     ensures \result == 100 / a[i];
      @   also
      @     requires i < 0 || i >= a.length || a[i] == 0;
      @     ensures \result == -1;
      @   |}
      @*/
    public static /*@ pure @*/ int either(int[] a, int i) {
        try {
            return 100 / a[i];
        } catch (ArithmeticException | ArrayIndexOutOfBoundsException e) {
            return -1;
        }
    }

    /*@ public normal_behavior
      @   {|
      @     requires k == 0;
      @     ensures \result == 1;
      @   also
      @     requires k == 1;
      @     ensures \result == 2;
      @   also
      @     requires k == 2;
      @     ensures \result == 3;
      @   also
      @     requires k < 0 || k > 2;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int inOrder(int k) {
        try {
            if (k == 0) throw new NumberFormatException();
            if (k == 1) throw new IllegalArgumentException();
            if (k == 2) throw new IllegalStateException();
            return 0;
        } catch (NumberFormatException e) {
            return 1;
        } catch (IllegalArgumentException e) {
            return 2;
        } catch (RuntimeException e) {
            return 3;
        }
    }
}
