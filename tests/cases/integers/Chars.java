/** A char is an unsigned number. */
public class Chars {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires 'a' <= c && c <= 'z';
      @     ensures \result == (char) (c - 'a' + 'A');
      @   also
      @     requires c < 'a' || c > 'z';
      @     ensures \result == c;
      @   |}
      @*/
    public static /*@ pure @*/ char upper(char c) {
        return c >= 'a' && c <= 'z' ? (char) (c - 'a' + 'A') : c;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == c - '0';
      @*/
    public static /*@ pure @*/ int digit(char c) {
        return c - '0';
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures !\result;
      @*/
    public static /*@ pure @*/ boolean isNegative(char c) {
        return c < 0;
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires p;
      @     ensures \result == c;
      @   also
      @     requires !p;
      @     ensures \result == i;
      @   |}
      @*/
    public static /*@ pure @*/ int mixed(boolean p, char c, int i) {
        return p ? c : i;
    }
}
