import static java.lang.Math.min;

import java.util.List;
import java.util.Map;
import java.util.Objects;

/** True contracts in which the check's evaluator must agree with the JVM. */
public class Expressions {
    enum Suit { HEARTS, SPADES }

    record Pair(int left, /*@ nullable @*/ String right) {}

    static final int LIMIT = 10;
    final int fixed = 7;

    // status: exact
    /*@ public normal_behavior
      @   old int mixed = \java_math(h * 31 + 7);
      @   ensures \result == \java_math(-mixed / 5 % (h | 1) - (byte) h * (char) h);
      @*/
    static /*@ pure code_java_math @*/ int wraps(int h) { return -(h * 31 + 7) / 5 % (h | 1) - (byte) h * (char) h; }

    /*@ public normal_behavior ensures a + 1 > a && (\bigint) b * b >= 0 && -a / -1 == a; @*/
    static void neverOverflows(int a, long b) {}

    // status: exact
    /*@ public normal_behavior ensures \result == ((a << n ^ b >>> n) + 0 & ~a >> 33L | 0xFFFF0000 & 0b11L); @*/
    static /*@ pure @*/ long bits(int a, long b, int n) { return (a << n ^ b >>> n) + 0 & ~a >> 33L | 0xFFFF0000 & 0b11L; }

    /*@ public normal_behavior ensures \result == -2147483648 + 017 && -9223372036854775808L < '\n' + '\u0041'; @*/
    static int literals() { return Integer.MIN_VALUE + 15; }

    // status: exact
    /*@ public normal_behavior ensures Float.compare(\result, -x * n / 3 % 2.5f + (float) (d - .5e1)) == 0; @*/
    static /*@ pure @*/ float floats(float x, long n, double d) { return -x * n / 3 % 2.5f + (float) (d - .5e1); }

    /*@ public normal_behavior ensures \result == \java_math((short) d + (long) d); @*/
    static long saturates(double d) { return (short) d + (long) d; }

    // status: exact
    /*@ public normal_behavior ensures \result.equals(s + c + (c + 1) + (b ? c : 0) + d + null); @*/
    static /*@ pure @*/ String joins(/*@ nullable @*/ String s, char c, boolean b, float d) {
        return s + c + (c + 1) + (b ? c : 0) + d + null;
    }

    /*@ public normal_behavior ensures (a ==> b ==> a) && (a <== a && b) && (a <=!=> !a) && (\result <==> a ^ b); @*/
    static boolean logic(boolean a, boolean b) { return a != b; }

    /*@ public normal_behavior ensures \result == (0 <= n < LIMIT) && fixed == 7; @*/
    boolean chain(int n) { return 0 <= n && n < LIMIT; }

    /*@ public normal_behavior ensures \result == min(a, (long) b) && String.valueOf(c).length() == 1; @*/
    static long overloads(int a, byte b, char c) { return Math.min(a, b); }

    /*@ public normal_behavior ensures \result.equals(String.format("%d%s", n, "!")); @*/
    static String varargs(int n) { return n + "!"; }

    /*@ requires !names.isEmpty() && names.get(0) != null && ages.get("a") != null;
      @ ensures \result == \java_math(names.get(0).length() + ages.get("a"));
      @*/
    static int generics(List<String> names, Map<String, Integer> ages) { return names.get(0).length() + ages.get("a"); }

    // status: exact
    /*@ public normal_behavior ensures \result == n && Objects.equals(\result, n); @*/
    static /*@ pure @*/ Integer boxes(int n) { return n; }

    /*@ public normal_behavior
      @   ensures \result == (o instanceof String s && s.isEmpty() || o.getClass() == Integer.class && (int) o > 0);
      @   ensures \typeof(o) <: \type(Object) && \elemtype(\typeof(a)) <:= Object.class && int[].class != a.getClass();
      @*/
    static boolean types(Object o, Object[] a) { return "".equals(o) || o instanceof Integer n && n > 0; }

    // status: exact
    /*@ public normal_behavior ensures \result == (s == Suit.HEARTS ? Expressions.Suit.SPADES : Suit.HEARTS); @*/
    static /*@ pure @*/ Suit enums(Suit s) { return Suit.values()[1 - s.ordinal()]; }

    /*@ public normal_behavior ensures \result == (\let int l = p.left(); p.right == null ? l : 0); @*/
    static int records(Pair p) { return p.right() == null ? p.left() : 0; }

    /*@ requires \nonnullelements(words) && words.length > 0; ensures \result == words[0]; @*/
    static String elements(String[] words) { return words[0]; }

    /*@ public normal_behavior
      @   ensures \result == \java_math((\sum int k; 0 <= k && k < a.length; a[k] * 2));
      @   ensures (\num_of int k; 0 <= k && k < a.length; a[k] > 0 || a[k] <= 0) == a.length;
      @   ensures (\product int k; 1 <= k && 2 * k <= 9; k) == 24;
      @   ensures a.length > 0 ==> (\max int k; 0 <= k && k < a.length; a[k]) >= a[0];
      @*/
    static int sums(int[] a) { return java.util.Arrays.stream(a).sum() * 2; }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result <==> (\exists int i, j; 0 <= i && i < j && j < a.length; a[i] == a[j]);
      @   ensures \result || (\forall int k; 0 <= k && k + 1 < a.length ==> a[k] != a[k + 1]);
      @*/
    static /*@ pure @*/ boolean repeats(int[] a) { return java.util.Arrays.stream(a).distinct().count() < a.length; }

    /*@ public normal_behavior ensures (\forall int k; a != null && 0 <= k && k < a.length; a[k] == a[k]); @*/
    static void guardedBound(int /*@ nullable @*/ [] a) {}
}
