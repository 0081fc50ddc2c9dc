/** Escapes in literals and names, and letters outside ASCII. */
public class UnicodeEscapes {
    public static boolean isA(char c) {
        return c == '\u0041';
    }

    public static int escapedName(int \u0061) {
        return a / 2;
    }

    public static String größe(boolean groß) {
        return groß ? "größer 😀" : "\u00e9";
    }
}
