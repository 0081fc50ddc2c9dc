/** An arm without a break runs into the next. */
public class FallThrough {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires day == 3;
      @     ensures \result == 6;
      @   also
      @     requires day == 2;
      @     ensures \result == 3;
      @   also
      @     requires day == 1;
      @     ensures \result == 1;
      @   also
      @     requires day == 0;
      @     ensures \result == -1;
      @   also
      @     requires day < 0 || day > 3;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int gifts(int day) {
        int n = 0;
        switch (day) {
            case 3: n += 3;
            case 2: n += 2;
            case 1: n += 1; break;
            case 0: n = -1;
        }
        return n;
    }
}
