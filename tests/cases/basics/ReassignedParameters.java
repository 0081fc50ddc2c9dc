/** In a contract a parameter means its value on entry. */
public class ReassignedParameters {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == n / 2;
      @*/
    public static /*@ pure @*/ int halve(int n) {
        n = n / 2;
        return n;
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires n < 1;
      @     ensures \result == 1;
      @   also
      @     requires n >= 1;
      @     ensures \result == n;
      @   |}
      @*/
    public static /*@ pure @*/ int atLeastOne(int n) {
        if (n < 1) n = 1;
        return n;
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires b > a;
      @     ensures \result == 1;
      @   also
      @     requires b <= a;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int swapped(int a, int b) {
        int t = a;
        a = b;
        b = t;
        return a > b ? 1 : 0;
    }
}
