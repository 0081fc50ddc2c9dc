/** A shared clause may rise only with the guards that make it well defined. */
public class GuardedPrefix {
    /*@ public normal_behavior
      @   {|
      @     requires i < 0 || i >= a.length;
      @     ensures \result == 0;
      @   also
      @     requires 0 <= i && i < a.length;
      @     {|
      @       requires a[i] > 0;
      @       {|
      @         requires p;
      @         ensures \result == 1;
      @       also
      @         requires !p;
      @         ensures \result == 2;
      @       |}
      @     also
      @       requires a[i] <= 0;
      @       {|
      @         requires p;
      @         ensures \result == 3;
      @       also
      @         requires !p;
      @         ensures \result == 4;
      @       |}
      @     |}
      @   |}
      @*/
    public static /*@ pure @*/ int classify(int[] a, int i, boolean p) {
        if (i < 0 || i >= a.length) return 0;
        if (a[i] > 0) return p ? 1 : 2;
        return p ? 3 : 4;
    }

    /*@ public normal_behavior
      @   {|
      @     requires s == null;
      @     {|
      @       requires p;
      @       ensures \result == 0;
      @     also
      @       requires !p;
      @       ensures \result == 1;
      @     |}
      @   also
      @     requires s != null;
      @     {|
      @       requires s.isEmpty();
      @       {|
      @         requires p;
      @         ensures \result == 2;
      @       also
      @         requires !p;
      @         ensures \result == 3;
      @       |}
      @     also
      @       requires !s.isEmpty();
      @       ensures \result == 4;
      @     |}
      @   |}
      @*/
    public static /*@ pure @*/ int text(/*@ nullable @*/ String s, boolean p) {
        if (s == null) return p ? 0 : 1;
        if (s.isEmpty()) return p ? 2 : 3;
        return 4;
    }
}
