/** Extra arguments travel in a new array; an array travels as itself. */
public class Varargs {
    /*@ normal_behavior
      @   ensures \result == xs.length;
      @*/
    static /*@ pure @*/ int count(int... xs) {
        return xs.length;
    }

    /*@ normal_behavior
      @   {|
      @     requires xs.length > 0;
      @     assignable xs[0];
      @     ensures xs[0] == 0;
      @   also
      @     requires xs.length == 0;
      @     assignable \nothing;
      @   |}
      @*/
    static void clearFirst(int... xs) {
        if (xs.length > 0) xs[0] = 0;
    }

    /*@ normal_behavior
      @   ensures \result == 3;
      @*/
    static /*@ pure @*/ int three(int x) {
        return count(x, x, x);
    }

    /*@ normal_behavior
      @   ensures \result == x;
      @*/
    static /*@ pure @*/ int spread(int x) {
        clearFirst(x);
        return x;
    }

    /*@ normal_behavior
      @   {|
      @     requires a.length > 0;
      @     assignable a[0];
      @     ensures a[0] == 0;
      @   also
      @     requires a.length == 0;
      @     assignable \nothing;
      @   |}
      @*/
    static void passed(int[] a) {
        clearFirst(a);
    }
}
