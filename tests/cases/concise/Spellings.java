/** The programmer's names and notation are kept. */
public class Spellings {
    public static final int READ = 0x04;
    public static final int MAX_BYTES = 1 << 20;

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == ((mode & READ) != 0);
      @*/
    public static /*@ pure @*/ boolean canRead(int mode) {
        return (mode & READ) != 0;
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires n > MAX_BYTES;
      @     ensures \result == MAX_BYTES;
      @   also
      @     requires n <= MAX_BYTES;
      @     ensures \result == n;
      @   |}
      @*/
    public static /*@ pure @*/ int limit(int n) {
        return n > MAX_BYTES ? MAX_BYTES : n;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (0xD800 <= c && c <= 0xDFFF);
      @*/
    public static /*@ pure @*/ boolean isSurrogate(char c) {
        return !(c < 0xD800) && !(c > 0xDFFF);
    }
}
