/** Each test of a ladder implies those before it. */
public class ImpliedClauses {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires score >= 90;
      @     ensures \result == 'A';
      @   also
      @     requires 80 <= score && score < 90;
      @     ensures \result == 'B';
      @   also
      @     requires 70 <= score && score < 80;
      @     ensures \result == 'C';
      @   also
      @     requires score < 70;
      @     ensures \result == 'F';
      @   |}
      @*/
    public static /*@ pure @*/ char grade(int score) {
        if (score >= 90) return 'A';
        else if (score >= 80) return 'B';
        else if (score >= 70) return 'C';
        else return 'F';
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires x > 5;
      @     ensures \result == 2;
      @   also
      @     requires 0 < x && x <= 5;
      @     ensures \result == 1;
      @   also
      @     requires x <= 0;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int repeated(int x) {
        if (x > 0) {
            if (x > 5) {
                if (x > 0) return 2;
            }
            return 1;
        }
        return 0;
    }
}
