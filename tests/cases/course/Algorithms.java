import java.util.*;

// Each comment says what a textbook would promise.
public class Algorithms {
  // \result == a / b
  //@@ requires a >= 0 && b > 0;
  /*@ also
    @ normal_behavior
    @   requires a >= 0 && b > 0;
    @   ensures \result >= 0;
    @   ensures a < b ==> \result == 0;
    @*/
  static /*@ pure @*/ int divide(int a, int b) { int q = 0, r = a;
      //@ loop_invariant q >= 0;
      //@ loop_invariant 0 <= r && r <= a;
      //@ loop_invariant r - a == \java_math(-b * q);
      //@ decreases r - b;
      while (r >= b) { r -= b; q++; } return q; }

  // \result * \result <= n && n < (\result + 1) * (\result + 1); it ends
  //@@ requires 0 <= n && n < 1000000;
  /*@ also
    @ normal_behavior
    @   requires 0 <= n && n < 1000000;
    @   {|
    @     requires n >= 1;
    @     assignable \nothing;
    @     ensures \java_math((\result + 1) * (\result + 1)) > n;
    @     diverges true;
    @   also
    @     requires n < 1;
    @     assignable \nothing;
    @     ensures \result == 0;
    @   |}
    @*/
  static /*@ code_java_math @*/ int root(int n) { int r = 0; while ((r + 1) * (r + 1) <= n) r++; return r; }

  // the result divides both, and no greater number does
  //@@ requires a > 0 && b >= 0;
  /*@ also
    @ normal_behavior
    @   requires a > 0 && b >= 0;
    @   ensures \result > 0;
    @   ensures b == 0 ==> \result == a;
    @*/
  static /*@ pure @*/ int euclid(int a, int b) {
      //@ loop_invariant a > 0;
      //@ loop_invariant 0 <= b && b <= \old(b);
      //@ decreases b;
      while (b != 0) { int t = a % b; a = b; b = t; } return a; }

  // true exactly when n >= 2 and no k from 2 to n - 1 divides n, for n small enough that i * i does not overflow
  /*@ normal_behavior
    @   requires n < 4;
    @   assignable \nothing;
    @   ensures \result == (n >= 2);
    @ also
    @ behavior
    @   requires n >= 4;
    @   assignable \nothing;
    @   signals_only ArithmeticException;
    @   diverges true;
    @*/
  static /*@ code_java_math @*/ boolean isPrime(int n) { if (n < 2) return false; for (int i = 2; i * i <= n; i++) if (n % i == 0) return false; return true; }

  // the product of e factors b
  //@@ requires e >= 0;
  /*@ also
    @ normal_behavior
    @   requires e >= 0;
    @   ensures e <= 0 ==> \result == 1;
    @*/
  static /*@ pure code_java_math @*/ int power(int b, int e) { int p = 1;
      //@ loop_invariant 0 <= e && e <= \old(e);
      //@ decreases e;
      while (e > 0) { if (e % 2 == 1) p *= b; b *= b; e /= 2; } return p; }

  // a model function with Fibonacci's recurrence
  /*@ normal_behavior
    @   assignable \nothing;
    @*/
  static /*@ pure code_java_math @*/ int fibonacci(int n) { int a = 0, b = 1;
      //@ loop_invariant i >= 0 && (i <= n || i == 0);
      //@ decreases n - i;
      for (int i = 0; i < n; i++) { int t = a + b; a = b; b = t; } return a; }

  // a model function that adds the last digit to the sum of the rest
  /*@ normal_behavior
    @   ensures n <= 0 ==> \result == 0;
    @*/
  static /*@ pure code_java_math @*/ int digitSum(int n) { int s = 0;
      //@ loop_invariant n <= \old(n);
      //@ loop_invariant \old(n) > 0 ==> n >= 0;
      //@ decreases n;
      while (n > 0) { s += n % 10; n /= 10; } return s; }

  // an index of key, or -1 exactly when there is none
  //@@ requires (\forall int i, j; 0 <= i && i < j && j < a.length; a[i] <= a[j]);
  /*@ also
    @ normal_behavior
    @   requires (\forall int i, j; 0 <= i && i < j && j < a.length; a[i] <= a[j]);
    @   ensures (0 <= \result && \result < a.length && a[\result] == key) || \result == -1;
    @*/
  static /*@ pure @*/ int search(int[] a, int key) {
    int lo = 0, hi = a.length - 1;
    //@ loop_invariant lo >= 0;
    //@ loop_invariant lo <= hi + 1;
    //@ loop_invariant hi < a.length;
    //@ decreases hi - lo;
    while (lo <= hi) { int mid = lo + (hi - lo) / 2; if (a[mid] == key) return mid; if (a[mid] < key) lo = mid + 1; else hi = mid - 1; }
    return -1;
  }

  // sorted, with each value as often as before; it never throws
  /*@ normal_behavior
    @   requires a.length <= 1;
    @   assignable \nothing;
    @ also
    @ behavior
    @   requires a.length > 1;
    @   assignable a[*];
    @   signals_only ArrayIndexOutOfBoundsException;
    @*/
  static void selectionSort(int[] a) {
    //@ loop_invariant i >= 0;
    //@ loop_invariant a.length > 1 ==> i < a.length;
    //@ loop_invariant i <= a.length;
    //@ decreases a.length - 1 - i;
    for (int i = 0; i < a.length - 1; i++) { int m = i;
        //@ loop_invariant i < j && j <= a.length;
        //@ loop_invariant m == i || (i <= m && m < j);
        //@ loop_invariant (\forall int k; i <= k && k < j; a[m] <= a[k]);
        //@ loop_invariant (\forall int k; i <= k && k < m; a[m] < a[k]);
        //@ decreases a.length - j;
        for (int j = i + 1; j < a.length; j++) if (a[j] < a[m]) m = j; int t = a[i]; a[i] = a[m]; a[m] = t; }
  }

  // the same
  /*@ normal_behavior
    @   assignable a[*];
    @*/
  static void insertionSort(int[] a) {
    //@ loop_invariant i >= 1 && (i <= a.length || i == 1);
    //@ decreases a.length - i;
    for (int i = 1; i < a.length; i++) { int x = a[i], j = i - 1;
        //@ loop_invariant -1 <= j && j < i;
        //@ decreases j + 1;
        while (j >= 0 && a[j] > x) { a[j + 1] = a[j]; j--; } a[j + 1] = x; }
  }

  // below the result all are less than pivot, from it on none is; each value as often as before
  /*@ normal_behavior
    @   assignable a[*];
    @   ensures 0 <= \result && \result <= a.length;
    @*/
  static int partition(int[] a, int pivot) {
    int n = 0;
    //@ loop_invariant n >= 0;
    //@ loop_invariant n <= i && i <= a.length;
    //@ decreases a.length - i;
    for (int i = 0; i < a.length; i++) if (a[i] < pivot) { int t = a[i]; a[i] = a[n]; a[n++] = t; }
    return n;
  }

  // the same length, and character k is character length - 1 - k
  /*@ normal_behavior
    @   assignable \nothing;
    @*/
  static /*@ pure @*/ String reverse(String s) { String r = "";
      //@ loop_invariant -1 <= i && i < s.length();
      //@ decreases i + 1;
      for (int i = s.length() - 1; i >= 0; i--) r += s.charAt(i); return r; }

  // \result[j][i] == m[i][j], with fresh rows and nothing else written
  /*@ normal_behavior
    @   requires m.length > 0 && m[0] != null;
    @   requires (\forall int k; 0 <= k && k < m.length;
    @       (m[k] != null && m[0].length <= m[k].length) || (m[k] == null && m[0].length == 0));
    @   assignable \everything;
    @   ensures \fresh(\result) && \result.length == \old(m[0].length);
    @   ensures (\forall int k; 0 <= k && k < \old(m[0].length);
    @       \result[k] != null && \result[k].length == m.length);
    @ also
    @ exceptional_behavior
    @   {|
    @     requires m.length > 0;
    @     {|
    @       requires m[0] != null;
    @       requires (\exists int k; 0 <= k && k < m.length;
    @           (m[k] == null || m[0].length > m[k].length) && (m[k] != null || m[0].length > 0));
    @       {|
    @         requires (\exists int k; 0 <= k && k < m.length;
    @             m[k] != null && m[0].length > m[k].length
    @                 && (\forall int p; 0 <= p && p < k;
    @                     (m[p] != null && m[0].length <= m[p].length)
    @                         || (m[p] == null && m[0].length == 0)));
    @         assignable \everything;
    @         signals_only ArrayIndexOutOfBoundsException;
    @       also
    @         requires (\exists int k; 0 <= k && k < m.length;
    @             m[k] == null
    @                 && (\forall int p; 0 <= p && p < k;
    @                     (m[p] != null && m[0].length <= m[p].length)
    @                         || (m[p] == null && m[0].length == 0)));
    @         assignable \everything;
    @         signals_only NullPointerException;
    @       |}
    @     also
    @       requires m[0] == null;
    @       assignable \nothing;
    @       signals_only NullPointerException;
    @     |}
    @   also
    @     requires m.length == 0;
    @     assignable \nothing;
    @     signals_only ArrayIndexOutOfBoundsException;
    @   |}
    @*/
  static int[][] transpose(int[][] m) {
    int[][] t = new int[m[0].length][m.length];
    //@ loop_invariant 0 <= i && i <= m.length;
    //@ loop_invariant (\forall int k; 0 <= k && k < i;
    //@     (\old(m[k]) != null && \old(m[0].length) <= \old(m[k].length))
    //@         || (\old(m[k]) == null && \old(m[0].length) == 0));
    //@ decreases m.length - i;
    for (int i = 0; i < m.length; i++)
        //@ loop_invariant m[i] == null || \old(m[0].length) > m[i].length
        //@     || (0 <= j && j <= \old(m[0].length));
        //@ loop_invariant m[i] == null || \old(m[0].length) <= m[i].length
        //@     || (0 <= j && j <= m[i].length);
        //@ loop_invariant m[i] != null || j == 0;
        //@ decreases \old(m[0].length) - j;
        for (int j = 0; j < m[0].length; j++) t[j][i] = m[i][j];
    return t;
  }

  // as many as xs has even elements, and each is one of them
  /*@ normal_behavior
    @   requires (\forall int k; 0 <= k && k < xs.size(); xs.get(k) != null);
    @   ensures \fresh(\result) && \result instanceof ArrayList;
    @ also
    @ exceptional_behavior
    @   requires (\exists int k; 0 <= k && k < xs.size(); xs.get(k) == null);
    @   signals_only NullPointerException;
    @*/
  static /*@ pure @*/ List<Integer> evens(List<Integer> xs) { List<Integer> out = new ArrayList<>();
      //@ loop_invariant 0 <= \count && \count <= xs.size();
      //@ loop_invariant (\forall int k; 0 <= k && k < \count; xs.get(k) != null);
      for (int x : xs) if (x % 2 == 0) out.add(x); return out; }
}
