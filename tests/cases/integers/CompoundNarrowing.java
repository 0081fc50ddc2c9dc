/** A compound assignment casts back to the type of its variable. */
public class CompoundNarrowing {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == \java_math((byte) (b + 200));
      @*/
    public static /*@ pure code_java_math @*/ byte add(byte b) {
        b += 200;
        return b;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == \java_math((short) (s * k));
      @*/
    public static /*@ pure code_java_math @*/ short scale(short s, int k) {
        s *= k;
        return s;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == \java_math((int) (i + l));
      @*/
    public static /*@ pure code_java_math @*/ int addLong(int i, long l) {
        i += l;
        return i;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == \java_math((byte) (b >>> 1));
      @*/
    public static /*@ pure code_java_math @*/ byte shift(byte b) {
        b >>>= 1;
        return b;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == \java_math((char) (c - 1));
      @*/
    public static /*@ pure code_java_math @*/ char before(char c) {
        c--;
        return c;
    }
}
