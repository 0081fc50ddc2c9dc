/** Several labels for one arm. */
public class SharedLabels {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires month == 4 || month == 6 || month == 9 || month == 11;
      @     ensures \result == 30;
      @   also
      @     requires month == 2;
      @     {|
      @       requires leap;
      @       ensures \result == 29;
      @     also
      @       requires !leap;
      @       ensures \result == 28;
      @     |}
      @   also
      @     requires month != 4 && month != 6 && month != 9 && month != 11 && month != 2;
      @     ensures \result == 31;
      @   |}
      @*/
    public static /*@ pure @*/ int days(int month, boolean leap) {
        switch (month) {
            case 4:
            case 6:
            case 9:
            case 11: return 30;
            case 2: return leap ? 29 : 28;
            default: return 31;
        }
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (c == 'a' || c == 'e' || c == 'i' || c == 'o' || c == 'u');
      @*/
    public static /*@ pure @*/ boolean isVowel(char c) {
        switch (c) {
            case 'a', 'e', 'i', 'o', 'u': return true;
            default: return false;
        }
    }
}
