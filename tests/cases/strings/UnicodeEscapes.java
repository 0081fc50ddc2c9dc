/** Escapes in literals and names, and letters outside ASCII. */
public class UnicodeEscapes {
    /*@ public normal_behavior
      @   ensures \result == (c == '\u0041');
      @*/
    public static /*@ pure @*/ boolean isA(char c) {
        return c == '\u0041';
    }

    /*@ public normal_behavior
      @   ensures \result == a / 2;
      @*/
    public static /*@ pure @*/ int escapedName(int \u0061) {
        return a / 2;
    }

    /*@ public normal_behavior
      @   {|
      @     requires groß;
      @     ensures \result == "gr\u00F6\u00DFer \uD83D\uDE00";
      @   also
      @     requires !groß;
      @     ensures \result == "\u00E9";
      @   |}
      @*/
    public static /*@ pure @*/ String größe(boolean groß) {
        return groß ? "größer 😀" : "\u00e9";
    }
}
