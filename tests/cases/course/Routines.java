// Loops and branches from a first course.
public class Routines {
    /*@ public normal_behavior
      @   ensures (0 <= \result && \result < a.length && a[\result] == key) || \result == -1;
      @*/
    public static /*@ pure @*/ int binarySearch(int[] a, int key) {
        int lo = 0, hi = a.length - 1;
        //@ loop_invariant lo >= 0;
        //@ loop_invariant lo <= hi + 1;
        //@ loop_invariant hi < a.length;
        //@ decreases hi - lo;
        while (lo <= hi) {
            int mid = lo + (hi - lo) / 2;
            if (a[mid] == key) return mid;
            else if (a[mid] < key) lo = mid + 1;
            else hi = mid - 1;
        }
        return -1;
    }

    /*@ public normal_behavior
      @   assignable a[*];
      @*/
    public static void bubbleSort(int[] a) {
        //@ loop_invariant i >= 0 && (i < a.length || i == 0);
        //@ decreases a.length - i - 1;
        for (int i = 0; i < a.length - 1; i++) {
            //@ loop_invariant j >= 0 && j < a.length - i;
            //@ decreases a.length - i - j - 1;
            for (int j = 0; j < a.length - 1 - i; j++) {
                if (a[j] > a[j + 1]) {
                    int t = a[j];
                    a[j] = a[j + 1];
                    a[j + 1] = t;
                }
            }
        }
    }

    /*@ normal_behavior
      @   {|
      @     requires n % 15 == 0;
      @     ensures \result == "FizzBuzz";
      @   also
      @     requires n % 15 != 0 && n % 3 == 0;
      @     ensures \result == "Fizz";
      @   also
      @     requires n % 3 != 0;
      @     {|
      @       requires n % 5 == 0;
      @       ensures \result == "Buzz";
      @     also
      @       requires n % 5 != 0;
      @       ensures \result.equals(String.valueOf(n));
      @     |}
      @   |}
      @*/
    static /*@ pure @*/ String fizzBuzz(int n) {
        if (n % 15 == 0) return "FizzBuzz";
        if (n % 3 == 0) return "Fizz";
        if (n % 5 == 0) return "Buzz";
        return String.valueOf(n);
    }

    //@@ requires a > 0 && b > 0;
    //@@ ensures \result > 0;
    /*@ also
      @ normal_behavior
      @   requires a > 0 && b > 0;
      @   ensures 0 < \result && \result <= a;
      @   ensures a == b ==> \result == a;
      @*/
    static /*@ pure @*/ int gcd(int a, int b) {
        //@@ loop_invariant a > 0 && b > 0;
        //@@ decreases a + b;
        //@ loop_invariant a <= \old(a);
        //@ loop_invariant b <= \old(b);
        while (a != b) {
            if (a > b) a = a - b;
            else b = b - a;
        }
        return a;
    }

    /*@ normal_behavior
      @   {|
      @     requires customerHasPremiumMembership;
      @     {|
      @       requires destinationIsInternational;
      @       ensures \result == 500;
      @     also
      @       requires !destinationIsInternational;
      @       ensures \result == 0;
      @     |}
      @   also
      @     requires !customerHasPremiumMembership;
      @     {|
      @       requires destinationIsInternational;
      @       {|
      @         requires totalOrderWeightInGrams > 2000;
      @         ensures \result == 4000;
      @       also
      @         requires totalOrderWeightInGrams <= 2000;
      @         ensures \result == 2000;
      @       |}
      @     also
      @       requires !destinationIsInternational;
      @       {|
      @         requires totalOrderWeightInGrams > 2000;
      @         ensures \result == 900;
      @       also
      @         requires totalOrderWeightInGrams <= 2000;
      @         ensures \result == 400;
      @       |}
      @     |}
      @   |}
      @*/
    /*@ pure @*/ int computeShippingCostInCents(boolean customerHasPremiumMembership, int totalOrderWeightInGrams, boolean destinationIsInternational) {
        if (customerHasPremiumMembership) {
            if (destinationIsInternational) return 500;
            return 0;
        }
        if (destinationIsInternational) {
            if (totalOrderWeightInGrams > 2000) return 4000;
            return 2000;
        }
        if (totalOrderWeightInGrams > 2000) return 900;
        return 400;
    }
}
