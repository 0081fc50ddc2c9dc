/** Loops over numbers. */
public class Arithmetic {
    /*@ public normal_behavior
      @   {|
      @     requires 0 <= n && n < Integer.MAX_VALUE;
      @     assignable \nothing;
      @     ensures \result == \java_math((int) \bigint_math(n * (n + 1) / 2));
      @   also
      @     requires n < 0;
      @     assignable \nothing;
      @     ensures \result == 0;
      @   |}
      @ also
      @ public behavior
      @   requires n >= Integer.MAX_VALUE;
      @   assignable \nothing;
      @   ensures false;
      @   signals_only \nothing;
      @   diverges true;
      @*/
    public static /*@ code_java_math @*/ int sumTo(int n) {
        int sum = 0;
        //@ loop_invariant n < Integer.MAX_VALUE
        //@     ==> i >= 1 && (i <= n + 1 || i == 1)
        //@         && sum == \java_math((int) \bigint_math((i - 1) * i / 2));
        for (int i = 1; i <= n; i++) sum += i;
        return sum;
    }

    /*@ public normal_behavior
      @   ensures \result == \java_math((\product int k; 2 <= k && k <= n; (long) k));
      @*/
    public static /*@ pure code_java_math @*/ long factorial(int n) {
        long result = 1;
        //@ loop_invariant (n >= 1 || n == \old(n)) && n <= \old(n);
        //@ loop_invariant result == \java_math((\product int k; n < k && k <= \old(n); (long) k));
        //@ decreases n - 1;
        while (n > 1) {
            result *= n;
            n--;
        }
        return result;
    }

    /*@ public normal_behavior
      @   {|
      @     requires times >= 0;
      @     ensures \result == \java_math(a * times);
      @   also
      @     requires times < 0;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure code_java_math @*/ int multiply(int a, int times) {
        int result = 0;
        //@ loop_invariant i >= 0 && (i <= times || i == 0);
        //@ loop_invariant result == \java_math(a * i);
        //@ decreases times - i;
        for (int i = 0; i < times; i++) result += a;
        return result;
    }

    /*@ public normal_behavior
      @   ensures \result == \java_math((\product int k; 0 <= k && k < exponent; (long) base));
      @*/
    public static /*@ pure code_java_math @*/ long power(int base, int exponent) {
        long result = 1;
        //@ loop_invariant i >= 0 && (i <= exponent || i == 0);
        //@ loop_invariant result == \java_math((\product int k; 0 <= k && k < i; (long) base));
        //@ decreases exponent - i;
        for (int i = 0; i < exponent; i++) result *= base;
        return result;
    }

    /*@ public normal_behavior
      @   assignable \nothing;
      @*/
    public static /*@ pure code_java_math @*/ int fibonacci(int n) {
        int previous = 0;
        int current = 1;
        //@ loop_invariant i >= 0 && (i <= n || i == 0);
        //@ decreases n - i;
        for (int i = 0; i < n; i++) {
            int next = previous + current;
            previous = current;
            current = next;
        }
        return previous;
    }

    /*@ public normal_behavior
      @   {|
      @     requires b != 0;
      @     ensures a >= 0 && b >= 0 ==> \result >= 0;
      @   also
      @     requires b == 0;
      @     ensures \result == a;
      @   |}
      @*/
    public static /*@ pure @*/ int gcd(int a, int b) {
        //@ loop_invariant \old(a) >= 0 && \old(b) >= 0 ==> a >= 0;
        //@ loop_invariant \old(a) >= 0 && \old(b) >= 0 ==> b >= 0;
        //@ decreases b < 0 ? -b : b;
        while (b != 0) {
            int rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }

    /*@ public normal_behavior
      @   ensures \result == (n >= 2 && (\forall int k; 2 <= k && k < n; n % k != 0));
      @*/
    public static /*@ pure @*/ boolean isPrime(int n) {
        if (n < 2) return false;
        //@ loop_invariant 2 <= d && d <= n;
        //@ loop_invariant (\forall int k; 2 <= k && k < d; n % k != 0);
        //@ decreases n - d;
        for (int d = 2; d < n; d++) {
            if (n % d == 0) return false;
        }
        return true;
    }

    /*@ public normal_behavior
      @   ensures \result == (\num_of int k; 1 <= k && k <= n; n % k == 0);
      @*/
    public static /*@ pure @*/ int countDivisors(int n) {
        int count = 0;
        //@ loop_invariant (d >= 0 || d == n) && d <= n;
        //@ loop_invariant count == (\num_of int k; d < k && k <= n; n % k == 0);
        //@ decreases d;
        for (int d = n; d > 0; d--) {
            if (n % d == 0) count++;
        }
        return count;
    }

    /*@ public normal_behavior
      @   ensures n <= 0 ==> \result == 0;
      @*/
    public static /*@ pure code_java_math @*/ int digitSum(int n) {
        int sum = 0;
        //@ loop_invariant n <= \old(n);
        //@ loop_invariant \old(n) > 0 ==> n >= 0;
        //@ decreases n;
        while (n > 0) {
            sum += n % 10;
            n /= 10;
        }
        return sum;
    }

    /*@ public normal_behavior
      @   assignable \nothing;
      @*/
    public static /*@ pure code_java_math @*/ int countDigits(int n) {
        int digits = 0;
        //@ loop_invariant \old(n) >= 0 ==> n >= 0;
        //@ decreases n < 0 ? -n : n;
        do {
            digits++;
            n /= 10;
        } while (n != 0);
        return digits;
    }

    /*@ public normal_behavior
      @   requires a >= 0 && b > 0;
      @   ensures \result >= 0;
      @   ensures a < b ==> \result == 0;
      @ also
      @ public exceptional_behavior
      @   requires a < 0 || b <= 0;
      @   signals_only IllegalArgumentException;
      @*/
    public static /*@ pure @*/ int quotient(int a, int b) {
        if (a < 0 || b <= 0) throw new IllegalArgumentException();
        int q = 0;
        //@ loop_invariant 0 <= a && a <= \old(a);
        //@ loop_invariant q >= 0;
        //@ loop_invariant \java_math(-b * q) == a - \old(a);
        //@ decreases a - b;
        while (a >= b) {
            a -= b;
            q++;
        }
        return q;
    }
}
