/** Two arrays may be one, unless their element types differ. */
public class ArrayAliasing {
    /*@ public normal_behavior
      @   {|
      @     requires a.length == 0 || b.length == 0;
      @     assignable \nothing;
      @     ensures \result == 0;
      @   also
      @     requires a.length != 0 && b.length != 0;
      @     assignable a[0], b[0];
      @     ensures a != b ==> a[0] == 1;
      @     ensures b[0] == 2;
      @     ensures \result == (a == b ? 2 : 1);
      @   |}
      @*/
    public static int same(int[] a, int[] b) {
        if (a.length == 0 || b.length == 0) return 0;
        a[0] = 1;
        b[0] = 2;
        return a[0];
    }

    /*@ public normal_behavior
      @   {|
      @     requires a.length == 0 || b.length == 0;
      @     assignable \nothing;
      @     ensures \result == 0;
      @   also
      @     requires a.length != 0 && b.length != 0;
      @     assignable a[0], b[0];
      @     ensures a[0] == 1;
      @     ensures b[0] == 2;
      @     ensures \result == 1;
      @   |}
      @*/
    public static int different(int[] a, long[] b) {
        if (a.length == 0 || b.length == 0) return 0;
        a[0] = 1;
        b[0] = 2;
        return a[0];
    }
}
