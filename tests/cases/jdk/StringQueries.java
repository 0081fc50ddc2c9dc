/** Facts about String. */
public class StringQueries {
    public static char first(String s) {
        return s.charAt(0);
    }

    public static boolean isOption(String s) {
        return s.length() > 1 && s.startsWith("-");
    }

    public static String tail(String s) {
        return s.isEmpty() ? s : s.substring(1);
    }

    public static String key(String line) {
        int colon = line.indexOf(':');
        return colon < 0 ? line : line.substring(0, colon);
    }

    public static boolean isBlank(String s) {
        return s == null || s.trim().isEmpty();
    }
}
