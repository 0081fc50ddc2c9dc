/** Prefix and postfix forms within one expression. */
public class Increments {
    // status: exact
    public static int post(int i) {
        i = i++;
        return i;
    }

    // status: exact
    public static int both(short s) {
        int i = s;
        return i++ + ++i;
    }

    // status: exact
    public static byte wraps(byte b) {
        return ++b;
    }
}
