/** The two zeros are equal and yet differ. */
public class SignedZero {
    /*@ public normal_behavior
      @   ensures Double.compare(\result, x + 0.0) == 0;
      @*/
    public static /*@ pure @*/ double plusZero(double x) {
        return x + 0.0;
    }

    /*@ public normal_behavior
      @   {|
      @     requires x < 0.0;
      @     ensures Double.compare(\result, -x) == 0;
      @   also
      @     requires !(x < 0.0);
      @     ensures Double.compare(\result, x) == 0;
      @   |}
      @*/
    public static /*@ pure @*/ double abs(double x) {
        return x < 0 ? -x : x;
    }

    /*@ public normal_behavior
      @   {|
      @     requires x == 0.0;
      @     ensures Double.compare(\result, 1.0 / x) == 0;
      @   also
      @     requires x != 0.0;
      @     ensures Double.compare(\result, 0.0) == 0;
      @   |}
      @*/
    public static /*@ pure @*/ double inverseOfZero(double x) {
        return x == 0.0 ? 1 / x : 0.0;
    }
}
