/** A hex digit decoder: at most 18 lines of contract. */
public class HexDigit {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires '0' <= c && c <= '9';
      @     ensures \result == c - '0';
      @   also
      @     requires 'a' <= c && c <= 'f';
      @     ensures \result == c - 'a' + 10;
      @   also
      @     requires 'A' <= c && c <= 'F';
      @     ensures \result == c - 'A' + 10;
      @   also
      @     requires c < '0' || c > '9';
      @     requires c < 'a' || c > 'f';
      @     requires c < 'A' || c > 'F';
      @     ensures \result == -1;
      @   |}
      @*/
    public static /*@ pure @*/ int decode(char c) {
        if (c >= '0' && c <= '9') return c - '0';
        if (c >= 'a' && c <= 'f') return c - 'a' + 10;
        if (c >= 'A' && c <= 'F') return c - 'A' + 10;
        return -1;
    }
}
