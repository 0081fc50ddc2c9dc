/** Facts about String. */
public class StringQueries {
    /*@ public normal_behavior
      @   requires s.length() > 0;
      @   ensures \result == s.charAt(0);
      @ also
      @ public exceptional_behavior
      @   requires s.length() == 0;
      @   signals_only StringIndexOutOfBoundsException;
      @*/
    public static /*@ pure @*/ char first(String s) {
        return s.charAt(0);
    }

    /*@ public normal_behavior
      @   ensures \result == (s.length() > 1 && s.startsWith("-"));
      @*/
    public static /*@ pure @*/ boolean isOption(String s) {
        return s.length() > 1 && s.startsWith("-");
    }

    /*@ public normal_behavior
      @   {|
      @     requires s.isEmpty();
      @     ensures \result == s;
      @   also
      @     requires !s.isEmpty();
      @     ensures \result.equals(s.substring(1));
      @   |}
      @*/
    public static /*@ pure @*/ String tail(String s) {
        return s.isEmpty() ? s : s.substring(1);
    }

    /*@ public normal_behavior
      @   {|
      @     requires line.indexOf(':') < 0;
      @     ensures \result == line;
      @   also
      @     requires line.indexOf(':') >= 0;
      @     ensures \result.equals(line.substring(0, line.indexOf(':')));
      @   |}
      @*/
    public static /*@ pure @*/ String key(String line) {
        int colon = line.indexOf(':');
        return colon < 0 ? line : line.substring(0, colon);
    }

    /*@ public normal_behavior
      @   ensures \result == (s == null || s.trim().isEmpty());
      @*/
    public static /*@ pure @*/ boolean isBlank(/*@ nullable @*/ String s) {
        return s == null || s.trim().isEmpty();
    }
}
