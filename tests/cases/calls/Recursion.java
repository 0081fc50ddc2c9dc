/** Direct and mutual recursion. */
public class Recursion {
    private int depth;

    /*@ public normal_behavior
      @   {|
      @     requires n <= 1;
      @     ensures \result == 1;
      @   also
      @     requires n > 1;
      @     measured_by n;
      @     ensures \result == \java_math(n * factorial((byte) (n - 1)));
      @   |}
      @*/
    public static /*@ pure code_java_math @*/ int factorial(byte n) {
        return n <= 1 ? 1 : n * factorial((byte) (n - 1));
    }

    /*@ public normal_behavior
      @   requires n <= 0 || (byte) (n - 1) <= 0;
      @   assignable \nothing;
      @   ensures \result == (n <= 0);
      @ also
      @ public behavior
      @   requires n > 0 && (byte) (n - 1) > 0;
      @   assignable \everything;
      @   signals_only StackOverflowError, RuntimeException;
      @   diverges true;
      @*/
    public static boolean isEven(byte n) {
        return n <= 0 || isOdd((byte) (n - 1));
    }

    /*@ public normal_behavior
      @   requires n <= 0;
      @   assignable \nothing;
      @   ensures !\result;
      @ also
      @ public behavior
      @   requires n > 0;
      @   assignable \everything;
      @   signals_only StackOverflowError, RuntimeException;
      @   diverges true;
      @*/
    public static boolean isOdd(byte n) {
        return n > 0 && isEven((byte) (n - 1));
    }

    /*@ public normal_behavior
      @   requires n <= 0;
      @   assignable \nothing;
      @ also
      @ public behavior
      @   requires n > 0;
      @   measured_by n;
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    public /*@ code_java_math @*/ void descend(byte n) {
        if (n <= 0) return;
        depth++;
        descend((byte) (n - 1));
    }
}
