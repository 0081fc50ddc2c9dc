class FirstFailure {
    // status: exact
    /*@ normal_behavior
      @   requires (\forall int k; 0 <= k && k < prefixes.length
      @       && (\forall int j; 0 <= j && j < k;
      @           prefixes[j] != null && !s.startsWith(prefixes[j]));
      @       prefixes[k] != null);
      @   ensures \result == (\exists int k; 0 <= k && k < prefixes.length;
      @       prefixes[k] == null || s.startsWith(prefixes[k]));
      @ also
      @ exceptional_behavior
      @   requires (\exists int k; 0 <= k && k < prefixes.length;
      @       prefixes[k] == null
      @           && (\forall int j; 0 <= j && j < k;
      @               prefixes[j] != null && !s.startsWith(prefixes[j])));
      @   signals_only NullPointerException;
      @*/
    static /*@ pure @*/ boolean startsWithAny(String s, String[] prefixes) {
        //@ loop_invariant 0 <= \count && \count <= prefixes.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count;
        //@     prefixes[k] != null && !s.startsWith(prefixes[k]));
        for (/*@ nullable @*/ String prefix : prefixes) if (s.startsWith(prefix)) return true;
        return false;
    }

    // status: exact
    /*@ normal_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < rows.length;
      @         rows[k] != null && rows[k].length == 0
      @             && (\forall int j; 0 <= j && j < k; rows[j] != null && rows[j].length != 0));
      @     ensures 0 <= \result && \result < rows.length
      @         && (rows[\result] == null || rows[\result].length == 0);
      @     ensures (\forall int k; 0 <= k && k < \result; rows[k] != null && rows[k].length != 0);
      @   also
      @     requires (\forall int k; 0 <= k && k < rows.length;
      @         rows[k] != null && rows[k].length != 0);
      @     ensures \result == -1;
      @   |}
      @ also
      @ exceptional_behavior
      @   requires (\exists int k; 0 <= k && k < rows.length;
      @       rows[k] == null
      @           && (\forall int j; 0 <= j && j < k; rows[j] != null && rows[j].length != 0));
      @   signals_only NullPointerException;
      @*/
    static /*@ pure @*/ int firstEmpty(int[][] rows) {
        //@ loop_invariant 0 <= i && i <= rows.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; rows[k] != null && rows[k].length != 0);
        //@ decreases rows.length - i;
        for (int i = 0; i < rows.length; i++) if (rows[i].length == 0) return i;
        return -1;
    }
}
