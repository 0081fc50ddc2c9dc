// The user's contract reads almost as ours does, and is wrong or weaker.
public class Lookalikes {
    // expect: postcondition
    /*@@ normal_behavior
      @   ensures Double.compare(\result, x / y) == 0;
      @*/
    /*@ also
      @ normal_behavior
      @   ensures Double.compare(\result, x * y) == 0;
      @*/
    /*@@ pure @*/ static double product(double x, double y) { return x * y; }

    // expect: postcondition
    /*@@ normal_behavior
      @   ensures \result == "a b";
      @*/
    /*@ also
      @ normal_behavior
      @   ensures \result == "a  b";
      @*/
    /*@@ pure @*/ static String spaces() { return "a  b"; }

    // expect: postcondition
    /*@@ normal_behavior
      @   ensures \result == '/';
      @*/
    /*@ also
      @ normal_behavior
      @   ensures \result == '*';
      @*/
    /*@@ pure @*/ static char star() { return '*'; }

    /*@@ normal_behavior
      @   // ensures \result == x;
      @   ensures \result >= x;
      @*/
    /*@ also
      @ normal_behavior
      @   ensures \result == x;
      @*/
    /*@@ pure @*/ static int commentedOut(int x) { return x; }

    // expect: postcondition
    /*@@ normal_behavior
      @   ensures \result == x;
      @   ensures \result > 0;
      @*/
    /*@ also
      @ normal_behavior
      @   ensures \result == x;
      @*/
    /*@@ pure @*/ static int goesOn(int x) { return x; }

    /*@@ normal_behavior
      @   ensures \result == x;
      @*/
    /*@ also
      @ normal_behavior
      @   ensures \result == x;
      @*/
    static /*@ pure @*/ int mayWrite(int x) { return x; }

    //@@ requires a.length > 0;
    //@@ assignable a[*];
    //@@ ensures a[0] == 0;
    //@@ signals_only \nothing;
    /*@ also
      @ normal_behavior
      @   requires a.length > 0;
      @   assignable a[0];
      @   ensures a[0] == 0;
      @*/
    static void widerFrame(int[] a) { a[0] = 0; }

    int total;

    // expect: frame
    /*@@ pure @*/ void notPure() { total = 0; }
}
