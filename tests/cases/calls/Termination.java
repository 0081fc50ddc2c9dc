/** A recursion is `normal_behavior` only on the inputs for which it is shown to end. */
public class Termination {
    int steps;

    static final class Node {
        /*@ nullable @*/ Node next;
    }

    // status: partial
    /*@ normal_behavior
      @   {|
      @     requires n == 0;
      @     assignable \nothing;
      @     ensures \result == 1;
      @   also
      @     requires n > 0;
      @     measured_by n;
      @     assignable \nothing;
      @   |}
      @ also
      @ behavior
      @   requires n < 0;
      @   assignable \nothing;
      @   signals_only StackOverflowError;
      @   diverges true;
      @*/
    static /*@ code_java_math @*/ int noBaseCaseBelowZero(byte n) {
        return n == 0 ? 1 : 2 * noBaseCaseBelowZero((byte) (n - 1));
    }

    // status: exact
    //@@ requires 0 <= e && e < 100;
    /*@ also
      @ normal_behavior
      @   requires 0 <= e && e < 100;
      @   {|
      @     requires e == 0;
      @     ensures \result == 1;
      @   also
      @     requires e != 0;
      @     measured_by e;
      @     ensures \result == \java_math(b * power(b, e - 1));
      @   |}
      @*/
    static /*@ pure code_java_math @*/ int power(int b, int e) {
        return e == 0 ? 1 : b * power(b, e - 1);
    }

    // status: exact
    /*@ normal_behavior
      @   {|
      @     requires b == 0;
      @     ensures \result == a;
      @   also
      @     requires b != 0;
      @     measured_by b < 0 ? -b : b;
      @     ensures \result == gcd(b, a % b);
      @   |}
      @*/
    static /*@ pure @*/ int gcd(int a, int b) {
        return b == 0 ? a : gcd(b, a % b);
    }

    // status: exact
    /*@ normal_behavior
      @   {|
      @     requires n < 10;
      @     ensures \result == 1;
      @   also
      @     requires n >= 10;
      @     measured_by n;
      @     ensures \result == \java_math(1 + digits(n / 10));
      @   |}
      @*/
    static /*@ pure code_java_math @*/ int digits(int n) {
        return n < 10 ? 1 : 1 + digits(n / 10);
    }

    // status: exact
    /*@ normal_behavior
      @   {|
      @     requires n < 2;
      @     ensures \result == n;
      @   also
      @     requires n >= 2;
      @     measured_by n;
      @     ensures \result == \java_math(fibonacci((byte) (n - 1)) + fibonacci((byte) (n - 2)));
      @   |}
      @*/
    static /*@ pure code_java_math @*/ int fibonacci(byte n) {
        return n < 2 ? n : fibonacci((byte) (n - 1)) + fibonacci((byte) (n - 2));
    }

    /*@ normal_behavior
      @   requires i == a.length;
      @   ensures \result == 0;
      @ also
      @ exceptional_behavior
      @   requires i < 0 || i > a.length;
      @   signals_only ArrayIndexOutOfBoundsException;
      @ also
      @ behavior
      @   requires 0 <= i && i < a.length;
      @   measured_by a.length - i;
      @   signals_only RuntimeException;
      @*/
    static /*@ pure code_java_math @*/ int sumFrom(int[] a, int i) {
        return i == a.length ? 0 : a[i] + sumFrom(a, i + 1);
    }

    /*@ normal_behavior
      @   {|
      @     requires s.isEmpty();
      @     ensures \result == 0;
      @   also
      @     requires !s.isEmpty();
      @     measured_by s.length();
      @     ensures \result == \java_math(1 + letters(s.substring(1)));
      @   |}
      @*/
    static /*@ pure code_java_math @*/ int letters(String s) {
        return s.isEmpty() ? 0 : 1 + letters(s.substring(1));
    }

    // status: partial
    /*@ normal_behavior
      @   requires n <= 0;
      @   assignable \nothing;
      @   ensures \result == 0;
      @ also
      @ behavior
      @   requires n > 0;
      @   assignable \nothing;
      @   signals_only StackOverflowError;
      @   diverges true;
      @*/
    static /*@ code_java_math @*/ int sameArgument(int n) {
        return n <= 0 ? 0 : 1 + sameArgument(n);
    }

    // status: partial
    /*@ normal_behavior
      @   requires n == 0;
      @   assignable \nothing;
      @   ensures \result == 0;
      @ also
      @ behavior
      @   requires n != 0;
      @   assignable \nothing;
      @   signals_only StackOverflowError;
      @   diverges true;
      @*/
    static /*@ code_java_math @*/ int stepsOverTheBase(byte n) {
        return n == 0 ? 0 : 1 + stepsOverTheBase((byte) (n - 2));
    }

    // status: partial
    /*@ normal_behavior
      @   requires node == null;
      @   assignable \nothing;
      @   ensures \result == 0;
      @ also
      @ behavior
      @   requires node != null;
      @   assignable \nothing;
      @   signals_only StackOverflowError;
      @   diverges true;
      @*/
    static /*@ code_java_math @*/ int lengthOfACycle(/*@ nullable @*/ Node node) {
        return node == null ? 0 : 1 + lengthOfACycle(node.next);
    }

    /*@ normal_behavior
      @   requires n == 0;
      @   assignable \nothing;
      @ also
      @ behavior
      @   requires n != 0;
      @   assignable \everything;
      @   signals_only StackOverflowError, RuntimeException;
      @   diverges true;
      @*/
    /*@ code_java_math @*/ void spin(int n) {
        if (n == 0) return;
        steps++;
        spin(n % 3);
    }

    // status: partial
    /*@ normal_behavior
      @   requires n <= 0;
      @   assignable \nothing;
      @   ensures \result == 0;
      @ also
      @ behavior
      @   requires n > 0;
      @   assignable \nothing;
      @   signals_only StackOverflowError;
      @   diverges true;
      @*/
    static int callsAnEndlessOne(int n) {
        return sameArgument(n);
    }

    // status: exact
    /*@ normal_behavior
      @   {|
      @     requires b == 0;
      @     ensures \result == a;
      @   also
      @     requires b != 0;
      @     ensures \result == gcdOfLongs(b, a % b);
      @   |}
      @*/
    static /*@ pure @*/ long gcdOfLongs(long a, long b) {
        return b == 0 ? a : gcdOfLongs(b, a % b);
    }

    /*@ normal_behavior
      @   requires n < 0 && \java_math(-n) <= 0;
      @   assignable \nothing;
      @   ensures \result == 0;
      @ also
      @ behavior
      @   requires n >= 0 || \java_math(-n) > 0;
      @   assignable \nothing;
      @   signals_only StackOverflowError;
      @   diverges true;
      @*/
    static /*@ code_java_math @*/ int endsInAnEndlessOne(int n) {
        return n < 0 ? sameArgument(-n) : endsInAnEndlessOne(n - 1);
    }
}
