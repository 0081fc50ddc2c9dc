/** The programmer's names and notation are kept. */
public class Spellings {
    public static final int READ = 0x04;
    public static final int MAX_BYTES = 1 << 20;

    // status: exact
    public static boolean canRead(int mode) {
        return (mode & READ) != 0;
    }

    // status: exact
    public static int limit(int n) {
        return n > MAX_BYTES ? MAX_BYTES : n;
    }

    // status: exact
    public static boolean isSurrogate(char c) {
        return !(c < 0xD800) && !(c > 0xDFFF);
    }
}
