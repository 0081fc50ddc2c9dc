/** Text blocks and escapes, some of which would end a comment. */
public class TextBlocks {
    /*@ public normal_behavior
      @   ensures \result == "one \"line\"\n  and another\tline\n";
      @*/
    public static /*@ pure @*/ String poem() {
        return """
            one "line"
              and \
            another\tline
            """;
    }

    /*@ public normal_behavior
      @   ensures \result == "/* @ *\057";
      @*/
    public static /*@ pure @*/ String commentEnd() {
        return "/* @ */";
    }

    /*@ public normal_behavior
      @   ensures \result == s.equals("C:\\users");
      @*/
    public static /*@ pure @*/ boolean isPath(String s) {
        return s.equals("C:\\users");
    }
}
