/** Cases with preconditions in common, for FAR to factor. */
public class SharedPrefix {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires member;
      @     {|
      @       requires peak;
      @       {|
      @         requires age < 18;
      @         ensures \result == 2;
      @       also
      @         requires 18 <= age && age < 65;
      @         ensures \result == 5;
      @       also
      @         requires age >= 65;
      @         ensures \result == 3;
      @       |}
      @     also
      @       requires !peak;
      @       ensures \result == 1;
      @     |}
      @   also
      @     requires !member;
      @     {|
      @       requires peak;
      @       ensures \result == 9;
      @     also
      @       requires !peak;
      @       ensures \result == 7;
      @     |}
      @   |}
      @*/
    public static /*@ pure @*/ int fare(boolean member, boolean peak, int age) {
        if (member) {
            if (peak) {
                if (age < 18) return 2;
                if (age < 65) return 5;
                return 3;
            }
            return 1;
        }
        return peak ? 9 : 7;
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires x > 0;
      @     {|
      @       requires y > 0;
      @       ensures \result == 1;
      @     also
      @       requires y <= 0;
      @       ensures \result == 4;
      @     |}
      @   also
      @     requires x <= 0;
      @     {|
      @       requires y > 0;
      @       ensures \result == 2;
      @     also
      @       requires y <= 0;
      @       ensures \result == 3;
      @     |}
      @   |}
      @*/
    public static /*@ pure @*/ int quadrant(int x, int y) {
        if (x > 0) return y > 0 ? 1 : 4;
        return y > 0 ? 2 : 3;
    }
}
