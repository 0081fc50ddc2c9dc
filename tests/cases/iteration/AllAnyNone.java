/** Questions about every character of a string. */
public class AllAnyNone {
    /*@ public normal_behavior
      @   ensures \result == (\forall int k; 0 <= k && k < s.length();
      @       '0' <= s.charAt(k) && s.charAt(k) <= '9');
      @*/
    public static /*@ pure @*/ boolean allDigits(String s) {
        //@ loop_invariant 0 <= i && i <= s.length();
        //@ loop_invariant (\forall int k; 0 <= k && k < i;
        //@     '0' <= s.charAt(k) && s.charAt(k) <= '9');
        //@ decreases s.length() - i;
        for (int i = 0; i < s.length(); i++) {
            if (s.charAt(i) < '0' || s.charAt(i) > '9') return false;
        }
        return true;
    }

    /*@ public normal_behavior
      @   ensures \result == (\exists int k; 0 <= k && k < s.length();
      @       Character.isUpperCase(s.charAt(k)));
      @*/
    public static /*@ pure @*/ boolean anyUpper(String s) {
        boolean any = false;
        //@ loop_invariant 0 <= i && i <= s.length();
        //@ loop_invariant any == (\exists int k; 0 <= k && k < i;
        //@     Character.isUpperCase(s.charAt(k)));
        //@ decreases s.length() - i;
        for (int i = 0; i < s.length(); i++) any |= Character.isUpperCase(s.charAt(i));
        return any;
    }

    /*@ public normal_behavior
      @   ensures \result == (\forall int k; 0 <= k && k < s.length(); s.charAt(k) != ' ');
      @*/
    public static /*@ pure @*/ boolean noSpace(String s) {
        //@ loop_invariant 0 <= \count && \count <= s.length();
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; s.charAt(k) != ' ');
        for (char c : s.toCharArray()) {
            if (c == ' ') return false;
        }
        return true;
    }
}
