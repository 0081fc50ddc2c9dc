/** Loops over strings. */
public class Text {
    /*@ public normal_behavior
      @   ensures \result == (\num_of int k; 0 <= k && k < s.length(); s.charAt(k) == c);
      @*/
    public static /*@ pure @*/ int countChar(String s, char c) {
        int count = 0;
        //@ loop_invariant 0 <= i && i <= s.length();
        //@ loop_invariant count == (\num_of int k; 0 <= k && k < i; s.charAt(k) == c);
        //@ decreases s.length() - i;
        for (int i = 0; i < s.length(); i++) {
            if (s.charAt(i) == c) count++;
        }
        return count;
    }

    /*@ public normal_behavior
      @   ensures \result == \java_math((int) (\num_of int k; 0 <= k && k < s.length();
      @       s.charAt(k) == 'a' || s.charAt(k) == 'e' || s.charAt(k) == 'i' || s.charAt(k) == 'o'
      @           || s.charAt(k) == 'u'));
      @*/
    public static /*@ pure @*/ int countVowels(String s) {
        int vowels = 0;
        //@ loop_invariant 0 <= \count && \count <= s.length();
        //@ loop_invariant vowels == \java_math((int) (\num_of int k; 0 <= k && k < \count;
        //@     s.charAt(k) == 'a' || s.charAt(k) == 'e' || s.charAt(k) == 'i' || s.charAt(k) == 'o'
        //@         || s.charAt(k) == 'u'));
        for (char c : s.toCharArray()) {
            if (c == 'a' || c == 'e' || c == 'i' || c == 'o' || c == 'u') vowels++;
        }
        return vowels;
    }

    /*@ public normal_behavior
      @   ensures \result == (!s.isEmpty()
      @       && (\forall int k; 0 <= k && k < s.length(); Character.isDigit(s.charAt(k))));
      @*/
    public static /*@ pure @*/ boolean isNumber(String s) {
        if (s.isEmpty()) return false;
        //@ loop_invariant 0 <= i && i <= s.length();
        //@ loop_invariant (\forall int k; 0 <= k && k < i; Character.isDigit(s.charAt(k)));
        //@ decreases s.length() - i;
        for (int i = 0; i < s.length(); i++) {
            if (!Character.isDigit(s.charAt(i))) return false;
        }
        return true;
    }

    /*@ public normal_behavior
      @   ensures \result == (\forall int k; 0 <= k && k < s.length() / 2;
      @       s.charAt(k) == s.charAt(s.length() - k - 1));
      @*/
    public static /*@ pure @*/ boolean isPalindrome(String s) {
        int i = 0;
        int j = s.length() - 1;
        //@ loop_invariant i >= 0 && i <= s.length() / 2;
        //@ loop_invariant (\forall int k; 0 <= k && k < i;
        //@     s.charAt(k) == s.charAt(s.length() - k - 1));
        //@ loop_invariant j == s.length() - i - 1;
        //@ decreases s.length() / 2 - i;
        while (i < j) {
            if (s.charAt(i) != s.charAt(j)) return false;
            i++;
            j--;
        }
        return true;
    }

    /*@ public normal_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < s.length(); s.charAt(k) != ' ');
      @     ensures 0 <= \result && \result < s.length() && s.charAt(\result) != ' ';
      @     ensures (\forall int k; 0 <= k && k < \result; s.charAt(k) == ' ');
      @   also
      @     requires (\forall int k; 0 <= k && k < s.length(); s.charAt(k) == ' ');
      @     ensures \result == s.length();
      @   |}
      @*/
    public static /*@ pure @*/ int skipSpaces(String s) {
        int i = 0;
        //@ loop_invariant 0 <= i && i <= s.length();
        //@ loop_invariant (\forall int k; 0 <= k && k < i; s.charAt(k) == ' ');
        //@ decreases s.length() - i;
        while (i < s.length() && s.charAt(i) == ' ') i++;
        return i;
    }

    /*@ public normal_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < Math.min(a.length(), b.length());
      @         a.charAt(k) != b.charAt(k));
      @     ensures 0 <= \result && \result < Math.min(a.length(), b.length())
      @         && a.charAt(\result) != b.charAt(\result);
      @     ensures (\forall int k; 0 <= k && k < \result; a.charAt(k) == b.charAt(k));
      @   also
      @     requires (\forall int k; 0 <= k && k < Math.min(a.length(), b.length());
      @         a.charAt(k) == b.charAt(k));
      @     ensures \result == Math.min(a.length(), b.length());
      @   |}
      @*/
    public static /*@ pure @*/ int commonPrefix(String a, String b) {
        int n = Math.min(a.length(), b.length());
        //@ loop_invariant 0 <= i && i <= Math.min(a.length(), b.length());
        //@ loop_invariant (\forall int k; 0 <= k && k < i; a.charAt(k) == b.charAt(k));
        //@ decreases Math.min(a.length(), b.length()) - i;
        for (int i = 0; i < n; i++) {
            if (a.charAt(i) != b.charAt(i)) return i;
        }
        return n;
    }

    /*@ public normal_behavior
      @   assignable letters[*];
      @   ensures (\forall int k; 0 <= k && k < letters.length;
      @       letters[k] == ('a' <= \old(letters[k]) && \old(letters[k]) <= 'z'
      @           ? (char) (\old(letters[k]) - 32)
      @           : \old(letters[k])));
      @*/
    public static void toUpper(char[] letters) {
        //@ loop_invariant 0 <= i && i <= letters.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < letters.length;
        //@     letters[k] == (k < i
        //@         ? ('a' <= \old(letters[k]) && \old(letters[k]) <= 'z'
        //@             ? (char) (\old(letters[k]) - 32)
        //@             : \old(letters[k]))
        //@         : \old(letters[k])));
        //@ decreases letters.length - i;
        for (int i = 0; i < letters.length; i++) {
            if (letters[i] >= 'a' && letters[i] <= 'z') letters[i] -= 32;
        }
    }

    /*@ public normal_behavior
      @   assignable \nothing;
      @*/
    public static /*@ pure @*/ String reverse(String s) {
        String result = "";
        //@ loop_invariant -1 <= i && i < s.length();
        //@ decreases i + 1;
        for (int i = s.length() - 1; i >= 0; i--) result += s.charAt(i);
        return result;
    }

    /*@ public normal_behavior
      @   ensures \result == ((\forall int k; 0 <= k && k < s.length();
      @       (\let int t1 = \java_math((\sum int j; 0 <= j && j < k;
      @           (s.charAt(j) == '(' ? 1 : 0) - (s.charAt(j) == ')' ? 1 : 0)));
      @           \java_math((s.charAt(k) == '(' ? t1 + 1 : t1)
      @               - (s.charAt(k) == ')' ? 1 : 0)) >= 0))
      @       && \java_math((\sum int k; 0 <= k && k < s.length();
      @           (s.charAt(k) == '(' ? 1 : 0) - (s.charAt(k) == ')' ? 1 : 0))) == 0);
      @*/
    public static /*@ pure code_java_math @*/ boolean isBalanced(String s) {
        int depth = 0;
        //@ loop_invariant 0 <= i && i <= s.length();
        //@ loop_invariant (\forall int k; 0 <= k && k < i;
        //@     (\let int t1 = (\forall int j; 0 <= j && j < k; j < s.length())
        //@         ? (int) \java_math((\sum int j; 0 <= j && j < k;
        //@             (s.charAt(j) == '(' ? 1 : 0) - (s.charAt(j) == ')' ? 1 : 0)))
        //@         : 0;
        //@         \java_math((s.charAt(k) == '(' ? t1 + 1 : t1)
        //@             - (s.charAt(k) == ')' ? 1 : 0)) >= 0));
        //@ loop_invariant depth == \java_math((\sum int k; 0 <= k && k < i;
        //@     (s.charAt(k) == '(' ? 1 : 0) - (s.charAt(k) == ')' ? 1 : 0)));
        //@ decreases s.length() - i;
        for (int i = 0; i < s.length(); i++) {
            if (s.charAt(i) == '(') depth++;
            if (s.charAt(i) == ')') depth--;
            if (depth < 0) return false;
        }
        return depth == 0;
    }
}
