/** Prefix and postfix forms within one expression. */
public class Increments {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == i;
      @*/
    public static /*@ pure code_java_math @*/ int post(int i) {
        i = i++;
        return i;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == s + (s + 2);
      @*/
    public static /*@ pure @*/ int both(short s) {
        int i = s;
        return i++ + ++i;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == \java_math((byte) (b + 1));
      @*/
    public static /*@ pure code_java_math @*/ byte wraps(byte b) {
        return ++b;
    }
}
