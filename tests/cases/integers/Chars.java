/** A char is an unsigned number. */
public class Chars {
    // status: exact
    public static char upper(char c) {
        return c >= 'a' && c <= 'z' ? (char) (c - 'a' + 'A') : c;
    }

    // status: exact
    public static int digit(char c) {
        return c - '0';
    }

    // status: exact
    public static boolean isNegative(char c) {
        return c < 0;
    }

    // status: exact
    public static int mixed(boolean p, char c, int i) {
        return p ? c : i;
    }
}
