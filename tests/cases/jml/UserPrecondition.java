/** The user's precondition is where inference starts. */
public class UserPrecondition {
    // status: exact
    //@@ requires d > 0;
    /*@ also
      @ public normal_behavior
      @   requires d > 0;
      @   ensures \result == n / d;
      @*/
    public static /*@ pure @*/ int share(int n, int d) {
        return n / d;
    }

    // status: exact
    //@@ requires 0 <= x && x < 1000;
    /*@ also
      @ public normal_behavior
      @   requires 0 <= x && x < 1000;
      @   ensures \result == x + 1;
      @*/
    public static /*@ pure @*/ int next(int x) {
        if (x < 0) return 0;
        return x + 1;
    }

    //@@ requires 0 <= i;
    //@@ requires i < a.length;
    /*@ also
      @ public normal_behavior
      @   requires 0 <= i;
      @   requires i < a.length;
      @   ensures \result == a[i];
      @*/
    public static /*@ pure @*/ int at(int[] a, int i) {
        return a[i];
    }
}
