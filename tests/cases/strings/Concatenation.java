/** Concatenation goes from left to right, and turns null into a word. */
public class Concatenation {
    /*@ public normal_behavior
      @   ensures \result.equals("Hello, ".concat(name).concat("!"));
      @*/
    public static /*@ pure @*/ String greet(String name) {
        return "Hello, " + name + "!";
    }

    /*@ public normal_behavior
      @   ensures \result.equals(String.valueOf(a + b).concat("="));
      @*/
    public static /*@ pure @*/ String sumFirst(byte a, byte b) {
        return a + b + "=";
    }

    /*@ public normal_behavior
      @   ensures \result.equals("=".concat(String.valueOf(a)).concat(String.valueOf(c)));
      @*/
    public static /*@ pure @*/ String textFirst(int a, char c) {
        return "=" + a + c;
    }

    /*@ public normal_behavior
      @   ensures \result.equals(String.valueOf(s).concat("true"));
      @*/
    public static /*@ pure @*/ String nullable(/*@@ nullable @*/ String s) {
        s += true;
        return s;
    }
}
