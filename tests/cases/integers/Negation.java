/** The smallest value is its own negation. */
public class Negation {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires x < 0;
      @     ensures \result == \java_math(-x);
      @   also
      @     requires x >= 0;
      @     ensures \result == x;
      @   |}
      @*/
    public static /*@ pure code_java_math @*/ int abs(int x) {
        return x < 0 ? -x : x;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (\java_math(-x) == x);
      @*/
    public static /*@ pure code_java_math @*/ boolean isOwnNegation(long x) {
        return -x == x;
    }
}
