/** The last match, from either end. */
public class LastMatch {
    /*@ public normal_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < a.length; a[k] == key);
      @     ensures 0 <= \result && \result < a.length && a[\result] == key;
      @     ensures (\forall int k; \result < k && k < a.length; a[k] != key);
      @   also
      @     requires (\forall int k; 0 <= k && k < a.length; a[k] != key);
      @     ensures \result == -1;
      @   |}
      @*/
    public static /*@ pure @*/ int backwards(int[] a, int key) {
        //@ loop_invariant -1 <= i && i < a.length;
        //@ loop_invariant (\forall int k; i < k && k < a.length; a[k] != key);
        //@ decreases i + 1;
        for (int i = a.length - 1; i >= 0; i--) {
            if (a[i] == key) return i;
        }
        return -1;
    }

    /*@ public normal_behavior
      @   ensures (0 <= \result && \result < s.length() && s.charAt(\result) == c
      @       && (\forall int k; \result < k && k < s.length(); s.charAt(k) != c))
      @       || (\result == -1 && (\forall int k; 0 <= k && k < s.length(); s.charAt(k) != c));
      @*/
    public static /*@ pure @*/ int forwards(String s, char c) {
        int last = -1;
        //@ loop_invariant 0 <= i && i <= s.length();
        //@ loop_invariant (0 <= last && last < i && s.charAt(last) == c
        //@     && (\forall int k; last < k && k < i; s.charAt(k) != c))
        //@     || (last == -1 && (\forall int k; 0 <= k && k < i; s.charAt(k) != c));
        //@ decreases s.length() - i;
        for (int i = 0; i < s.length(); i++) {
            if (s.charAt(i) == c) last = i;
        }
        return last;
    }
}
