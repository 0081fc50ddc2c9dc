/** Narrowing drops high bits; widening keeps the sign, except from char. */
public class Casts {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == \java_math((byte) x);
      @*/
    public static /*@ pure code_java_math @*/ byte low(int x) {
        return (byte) x;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (b & 0xFF);
      @*/
    public static /*@ pure @*/ int unsigned(byte b) {
        return b & 0xFF;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == \java_math((char) b);
      @*/
    public static /*@ pure code_java_math @*/ int throughChar(byte b) {
        return (char) b;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (int) (x >> 32);
      @*/
    public static /*@ pure @*/ int high(long x) {
        return (int) (x >> 32);
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (\java_math((int) x) == x);
      @*/
    public static /*@ pure code_java_math @*/ boolean fits(long x) {
        return (int) x == x;
    }
}
