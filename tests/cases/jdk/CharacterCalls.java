/** Facts about Character, whose digits and letters are not only those of ASCII. */
public class CharacterCalls {
    /*@ public normal_behavior
      @   {|
      @     requires Character.isDigit(c);
      @     ensures \result == 1;
      @   also
      @     requires !Character.isDigit(c);
      @     {|
      @       requires Character.isLetter(c);
      @       ensures \result == 2;
      @     also
      @       requires !Character.isLetter(c);
      @       ensures \result == 0;
      @     |}
      @   |}
      @*/
    public static /*@ pure @*/ int kind(char c) {
        if (Character.isDigit(c)) return 1;
        return Character.isLetter(c) ? 2 : 0;
    }

    /*@ public normal_behavior
      @   ensures \result == (Character.isDigit(c) && c > '9');
      @*/
    public static /*@ pure @*/ boolean isForeignDigit(char c) {
        return Character.isDigit(c) && c > '9';
    }

    /*@ public normal_behavior
      @   ensures \result == (Character.toLowerCase(a) == Character.toLowerCase(b));
      @*/
    public static /*@ pure @*/ boolean sameLetter(char a, char b) {
        return Character.toLowerCase(a) == Character.toLowerCase(b);
    }
}
