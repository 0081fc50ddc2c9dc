/** Division truncates, and a remainder has the sign of the dividend. */
public class Division {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == x / 2;
      @*/
    public static /*@ pure @*/ int half(int x) {
        return x / 2;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (x % 2 == 1);
      @*/
    public static /*@ pure @*/ boolean isOddWrongly(int x) {
        return x % 2 == 1;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (x % 12 + 12) % 12;
      @*/
    public static /*@ pure @*/ int wrap(int x) {
        return (x % 12 + 12) % 12;
    }

    // status: exact
    /*@ public normal_behavior
      @   requires b != 0;
      @   ensures \result == a % b;
      @ also
      @ public exceptional_behavior
      @   requires b == 0;
      @   signals_only ArithmeticException;
      @*/
    public static /*@ pure @*/ int remainder(int a, int b) {
        return a % b;
    }
}
