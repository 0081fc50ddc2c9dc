/** Equal strings need not be one object, though equal constants are. */
public class StringEquality {
    public static boolean isYes(String s) {
        return s.equals("yes");
    }

    public static boolean isYesOrNull(/*@ nullable @*/ String s) {
        return "yes".equals(s);
    }

    public static boolean identical(String s) {
        return s == "yes";
    }

    public static boolean constants() {
        return "a"
                + "b"
                == "ab";
    }

    public static boolean computed(String s) {
        return s + "b" == s + "b";
    }
}
