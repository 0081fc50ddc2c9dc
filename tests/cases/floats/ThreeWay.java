/** With NaN, neither less nor greater does not mean equal. */
public class ThreeWay {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires a < b;
      @     ensures \result == -1;
      @   also
      @     requires a > b;
      @     ensures \result == 1;
      @   also
      @     requires !(a < b) && !(a > b);
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int compare(double a, double b) {
        if (a < b) return -1;
        if (a > b) return 1;
        return 0;
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires a < b;
      @     ensures \result == -1;
      @   also
      @     requires a > b;
      @     ensures \result == 1;
      @   also
      @     requires a == b;
      @     ensures \result == 0;
      @   also
      @     requires !(a < b) && !(a > b) && a != b;
      @     ensures \result == 2;
      @   |}
      @*/
    public static /*@ pure @*/ int withUnordered(double a, double b) {
        if (a < b) return -1;
        if (a > b) return 1;
        if (a == b) return 0;
        return 2;
    }
}
