/** Text blocks and escapes, some of which would end a comment. */
public class TextBlocks {
    public static String poem() {
        return """
            one "line"
              and \
            another\tline
            """;
    }

    public static String commentEnd() {
        return "/* @ */";
    }

    public static boolean isPath(String s) {
        return s.equals("C:\\users");
    }
}
