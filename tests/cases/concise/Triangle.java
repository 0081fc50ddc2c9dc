/** Many paths with few outcomes. */
public class Triangle {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires a <= 0 || b <= 0 || c <= 0 || a + b <= c || a + c <= b || b + c <= a;
      @     ensures \result == 0;
      @   also
      @     requires a + b > c && a + c > b && b + c > a;
      @     {|
      @       requires a == b && b == c;
      @       ensures \result == 3;
      @     also
      @       requires a != b || b != c;
      @       requires a == b || b == c || a == c;
      @       ensures \result == 2;
      @     also
      @       requires a != b && b != c && a != c;
      @       ensures \result == 1;
      @     |}
      @   |}
      @*/
    public static /*@ pure @*/ int kind(short a, short b, short c) {
        if (a <= 0 || b <= 0 || c <= 0) return 0;
        if (a + b <= c || a + c <= b || b + c <= a) return 0;
        if (a == b && b == c) return 3;
        if (a == b || b == c || a == c) return 2;
        return 1;
    }
}
