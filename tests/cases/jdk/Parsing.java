/** A call that may throw, on inputs that a precondition cannot describe. */
public class Parsing {
    public static int parse(String s) {
        return Integer.parseInt(s);
    }

    public static int parseOr(String s, int otherwise) {
        try {
            return Integer.parseInt(s);
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    public static String hex(int x) {
        return Integer.toHexString(x);
    }
}
