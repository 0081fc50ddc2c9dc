/** A shift distance is masked to five or six bits. */
public class Shifts {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (x << n);
      @*/
    public static /*@ pure @*/ int left(int x, int n) {
        return x << n;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (1L << n);
      @*/
    public static /*@ pure @*/ long bit(int n) {
        return 1L << n;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (1 << n);
      @*/
    public static /*@ pure @*/ long narrowBit(long n) {
        return 1 << n;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (x >> 33);
      @*/
    public static /*@ pure @*/ int past(int x) {
        return x >> 33;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (x >>> -1);
      @*/
    public static /*@ pure @*/ int sign(int x) {
        return x >>> -1;
    }
}
