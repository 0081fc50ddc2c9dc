/** Paths that no input takes. */
public class DeadPaths {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires x > 10;
      @     ensures \result == 1;
      @   also
      @     requires x <= 10;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int interval(int x) {
        if (x > 10) {
            if (x < 5) return -1;
            return 1;
        }
        return 0;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == 0;
      @*/
    public static /*@ pure @*/ int transitive(int a, int b, int c) {
        if (a < b && b < c && c < a) return -1;
        return 0;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == 0;
      @*/
    public static /*@ pure code_java_math @*/ int parity(int x) {
        if ((x * 2 & 1) == 1) return -1;
        return 0;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == 0;
      @*/
    public static /*@ pure @*/ int congruence(int[] a, int i, int j) {
        if (i >= 0 && i < a.length && i == j && a[i] != a[j]) return -1;
        return 0;
    }
}
