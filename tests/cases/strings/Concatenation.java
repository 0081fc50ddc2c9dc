/** Concatenation goes from left to right, and turns null into a word. */
public class Concatenation {
    public static String greet(String name) {
        return "Hello, " + name + "!";
    }

    public static String sumFirst(byte a, byte b) {
        return a + b + "=";
    }

    public static String textFirst(int a, char c) {
        return "=" + a + c;
    }

    public static String nullable(/*@ nullable @*/ String s) {
        s += true;
        return s;
    }
}
