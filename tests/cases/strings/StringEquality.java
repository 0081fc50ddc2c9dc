/** Equal strings need not be one object, though equal constants are. */
public class StringEquality {
    /*@ public normal_behavior
      @   ensures \result == s.equals("yes");
      @*/
    public static /*@ pure @*/ boolean isYes(String s) {
        return s.equals("yes");
    }

    /*@ public normal_behavior
      @   ensures \result == "yes".equals(s);
      @*/
    public static /*@ pure @*/ boolean isYesOrNull(/*@@ nullable @*/ String s) {
        return "yes".equals(s);
    }

    /*@ public normal_behavior
      @   ensures \result == (s == "yes");
      @*/
    public static /*@ pure @*/ boolean identical(String s) {
        return s == "yes";
    }

    /*@ public normal_behavior
      @   ensures \result;
      @*/
    public static /*@ pure @*/ boolean constants() {
        return "a"
                + "b"
                == "ab";
    }

    /*@ public normal_behavior
      @   assignable \nothing;
      @*/
    public static /*@ pure @*/ boolean computed(String s) {
        return s + "b" == s + "b";
    }
}
