/** A switch on strings compares with equals, and throws on null. */
public class StringSwitch {
    /*@ public normal_behavior
      @   {|
      @     requires word.equals("yes");
      @     ensures \result == 1;
      @   also
      @     requires word.equals("no");
      @     ensures \result == 0;
      @   also
      @     requires !word.equals("yes") && !word.equals("no");
      @     ensures \result == -1;
      @   |}
      @*/
    public static /*@ pure @*/ int code(String word) {
        switch (word) {
            case "yes": return 1;
            case "no": return 0;
            default: return -1;
        }
    }

    /*@ public normal_behavior
      @   requires s != null;
      @   {|
      @     requires s.equals("Aa");
      @     ensures \result == 1;
      @   also
      @     requires s.equals("BB");
      @     ensures \result == 2;
      @   also
      @     requires !s.equals("Aa") && !s.equals("BB");
      @     ensures \result == 0;
      @   |}
      @ also
      @ public exceptional_behavior
      @   requires s == null;
      @   signals_only NullPointerException;
      @*/
    public static /*@ pure @*/ int collidingHashes(/*@@ nullable @*/ String s) {
        switch (s) {
            case "Aa": return 1;
            case "BB": return 2;
            default: return 0;
        }
    }
}
