class FewIndices {
    // status: exact
    /*@ normal_behavior
      @   ensures \result == (\exists int k; 0 <= k && k < all.length; s.equals(all[k]));
      @*/
    static /*@ pure @*/ boolean isOneOf(String s, String... all) {
        //@ loop_invariant 0 <= \count && \count <= all.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; !s.equals(all[k]));
        for (/*@ nullable @*/ String each : all) if (s.equals(each)) return true;
        return false;
    }

    // status: exact
    /*@ normal_behavior
      @   ensures \result == (s.equals("y") || s.equals("yes"));
      @*/
    static /*@ pure @*/ boolean isYes(String s) {
        return isOneOf(s, "y", "yes");
    }

    // status: exact
    /*@ normal_behavior
      @   ensures \result == (a.length == 1 && a[0] != null);
      @*/
    static /*@ pure @*/ boolean isSingle(Object[] a) {
        //@ loop_invariant 0 <= \count && \count <= a.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; a[k] != null);
        for (/*@ nullable @*/ Object each : a) if (each == null) return false;
        return a.length == 1;
    }

    // status: exact
    /*@ normal_behavior
      @   ensures \result == (\forall int k; 0 <= k && k < s.length(); s.charAt(k) == ' ');
      @*/
    static /*@ pure @*/ boolean isBlank(String s) {
        int end = s.length();
        //@ loop_invariant 0 <= end && end <= s.length();
        //@ loop_invariant (\forall int k; end <= k && k < s.length(); s.charAt(k) == ' ');
        //@ decreases end;
        while (end > 0 && s.charAt(end - 1) == ' ') end--;
        return end == 0;
    }
}
