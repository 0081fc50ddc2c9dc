/** False postconditions, each false only on a kind of input that the check must generate. */
public class Results {
    static int counter;
    int size;

    // expect: postcondition
    /*@ public normal_behavior ensures \result == a + b; @*/
    static int overflow(int a, int b) { return a + b; }

    // expect: postcondition
    /*@ public normal_behavior ensures \result >= 0; @*/
    static long smallestLong(long a) { return a < 0 ? -a : a; }

    // expect: postcondition
    /*@ public normal_behavior ensures \result == (x >= 4711); @*/
    static boolean ownConstant(int x) { return x > 4711; }

    // expect: postcondition
    /*@ public normal_behavior ensures \result == (a >= b); @*/
    static boolean notANumber(double a, double b) { return !(a < b); }

    // expect: postcondition
    /*@ public normal_behavior ensures Double.compare(\result, a) == 0; @*/
    static double negativeZero(double a) { return a + 0.0; }

    // expect: postcondition
    /*@ public normal_behavior assignable size; ensures \result == size; @*/
    int missingOld(int next) { int was = size; size = next; return was; }

    // expect: postcondition
    /*@ public normal_behavior ensures \result == 0; @*/
    static int staticField() { return counter; }

    // expect: postcondition
    /*@ public normal_behavior ensures a.size == 1 && b.size == 2; @*/
    static void aliasedObjects(Results a, Results b) { a.size = 1; b.size = 2; }

    // expect: postcondition
    /*@ requires a.length > 0 && b.length > 0; ensures a[0] == 1; @*/
    static void aliasedArrays(int[] a, int[] b) { a[0] = 1; b[0] = 2; }

    // expect: postcondition
    /*@ public normal_behavior ensures \result == s.equals(t); @*/
    static boolean equalStrings(String s, String t) { return s == t; }

    // expect: postcondition
    /*@ public normal_behavior ensures \result == (s != null); @*/
    static boolean nullable(/*@ nullable @*/ String s) { return true; }

    // expect: postcondition
    /*@ public normal_behavior ensures \fresh(\result); @*/
    static int[] notFresh(int[] a) { return a.length == 0 ? a : a.clone(); }

    // expect: postcondition
    /*@ public normal_behavior ensures \fresh(\result); @*/
    static String literalIsNotFresh() { return "there before"; }

    // expect: postcondition
    /*@ public normal_behavior ensures (\forall int k; 0 <= k && k < a.length; a[k] == 7); @*/
    static void missesTheLast(int[] a) { for (int i = 0; i < a.length - 1; i++) a[i] = 7; }

    // expect: postcondition
    /*@ public normal_behavior ensures \result == (\sum int k; 0 <= k && k < a.length; a[k]); @*/
    static int sumOverflows(int[] a) { int sum = 0; for (int x : a) sum += x; return sum; }

    // expect: postcondition
    /*@ public normal_behavior ensures (\forall int k; k * k >= k + 0 * n && k != 5); @*/
    static void unboundedRange(int n) {}

    // expect: postcondition
    /*@ public behavior ensures \result == \old(size); @*/
    int unknownCallWrites(Runnable task) { task.run(); return size; }

    // expect: postcondition
    /*@ public behavior ensures \result; @*/
    static boolean unknownCallVaries(java.util.function.IntSupplier s) { return s.getAsInt() == s.getAsInt(); }

    // expect: postcondition
    /*@ public normal_behavior ensures size == 0; @*/
    Results(int size) { this.size = size; }

    static class Base { int sides() { return 3; } }

    static class Square extends Base { @Override int sides() { return 4; } }

    // expect: postcondition
    /*@ public normal_behavior ensures \result == 3; @*/
    static int overridden(Base shape) { return shape.sides(); }

    // expect: postcondition
    /*@ public normal_behavior
      @   {|
      @     requires a;
      @     {|
      @       requires b;
      @       ensures \result == 1;
      @     also
      @       requires !b;
      @       ensures \result == 3;
      @     |}
      @   also
      @     requires !a;
      @     ensures \result == 3;
      @   |}
      @*/
    static int innerCase(boolean a, boolean b) { return a ? b ? 1 : 2 : 3; }

    // expect: postcondition
    /*@ public normal_behavior requires x > 0; ensures \result == 1;
      @ also public normal_behavior ensures \result == 0;
      @*/
    static int everyCaseApplies(int x) { return x > 0 ? 1 : 0; }
}
