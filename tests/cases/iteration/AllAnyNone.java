/** Questions about every character of a string. */
public class AllAnyNone {
    public static boolean allDigits(String s) {
        for (int i = 0; i < s.length(); i++) {
            if (s.charAt(i) < '0' || s.charAt(i) > '9') return false;
        }
        return true;
    }

    public static boolean anyUpper(String s) {
        boolean any = false;
        for (int i = 0; i < s.length(); i++) any |= Character.isUpperCase(s.charAt(i));
        return any;
    }

    public static boolean noSpace(String s) {
        for (char c : s.toCharArray()) {
            if (c == ' ') return false;
        }
        return true;
    }
}
