/** `s.concat(t)` is defined only where neither is null, so no `old` above that test holds it. */
public class NamedConcatenation {
    /*@ normal_behavior
      @   {|
      @     requires s == null && b;
      @     ensures \result == 0;
      @   also
      @     requires s != null;
      @     old int t1 = \java_math((n * 31 + m) / s.concat(" ").length());
      @     {|
      @       requires t1 % 2 == 0;
      @       ensures \result == t1 + 1;
      @     also
      @       requires t1 % 2 != 0;
      @       {|
      @         requires t1 > m;
      @         ensures \result == \java_math(t1 * 3);
      @       also
      @         requires t1 <= m;
      @         ensures \result == \java_math(t1 - m);
      @       |}
      @     |}
      @   |}
      @ also
      @ exceptional_behavior
      @   requires !b && s == null;
      @   signals_only NullPointerException;
      @*/
    static /*@ pure code_java_math @*/ int share(int n, int m, /*@ nullable @*/ String s, boolean b) {
        if (s == null && b) return 0;
        int part = (n * 31 + m) / s.concat(" ").length();
        if (part % 2 == 0) return part + 1;
        if (part > m) return part * 3;
        return part - m;
    }
}
