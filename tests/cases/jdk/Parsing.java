/** A call that may throw, on inputs that a precondition cannot describe. */
public class Parsing {
    /*@ public behavior
      @   ensures \result == Integer.parseInt(s);
      @   signals_only NumberFormatException;
      @*/
    public static /*@ pure @*/ int parse(String s) {
        return Integer.parseInt(s);
    }

    /*@ public normal_behavior
      @   assignable \nothing;
      @*/
    public static /*@ pure @*/ int parseOr(String s, int otherwise) {
        try {
            return Integer.parseInt(s);
        } catch (NumberFormatException e) {
            return otherwise;
        }
    }

    /*@ public normal_behavior
      @   ensures \result.equals(Integer.toHexString(x));
      @*/
    public static /*@ pure @*/ String hex(int x) {
        return Integer.toHexString(x);
    }
}
