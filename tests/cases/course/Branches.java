// Methods from a first course, whose contracts should read as an expert would write them.
public class Branches {
    /*@ normal_behavior
      @   {|
      @     requires a <= 0 || b <= 0 || c <= 0 || \java_math(a + b) <= c || \java_math(a + c) <= b
      @         || \java_math(b + c) <= a;
      @     ensures \result == "invalid";
      @   also
      @     requires a > 0 && b > 0 && c > 0 && \java_math(a + b) > c;
      @     requires \java_math(a + c) > b && \java_math(b + c) > a;
      @     {|
      @       requires a == b && b == c;
      @       ensures \result == "equilateral";
      @     also
      @       requires a != b || b != c;
      @       requires a == b || b == c || a == c;
      @       ensures \result == "isosceles";
      @     also
      @       requires a != b && b != c && a != c;
      @       ensures \result == "scalene";
      @     |}
      @   |}
      @*/
    static /*@ pure code_java_math @*/ String classify(int a, int b, int c) {
        if (a <= 0 || b <= 0 || c <= 0) return "invalid";
        if (a + b <= c || a + c <= b || b + c <= a) return "invalid";
        if (a == b && b == c) return "equilateral";
        if (a == b || b == c || a == c) return "isosceles";
        return "scalene";
    }

    /*@ normal_behavior
      @   {|
      @     requires score >= 90;
      @     ensures \result == 'A';
      @   also
      @     requires 80 <= score && score < 90;
      @     ensures \result == 'B';
      @   also
      @     requires 70 <= score && score < 80;
      @     ensures \result == 'C';
      @   also
      @     requires 60 <= score && score < 70;
      @     ensures \result == 'D';
      @   also
      @     requires 50 <= score && score < 60;
      @     ensures \result == 'E';
      @   also
      @     requires score < 50;
      @     ensures \result == 'F';
      @   |}
      @*/
    static /*@ pure @*/ char grade(int score) {
        if (score >= 90) return 'A';
        else if (score >= 80) return 'B';
        else if (score >= 70) return 'C';
        else if (score >= 60) return 'D';
        else if (score >= 50) return 'E';
        else return 'F';
    }

    /*@ normal_behavior
      @   ensures \result == (year % 4 == 0 && (year % 100 != 0 || year % 400 == 0));
      @*/
    static /*@ pure @*/ boolean isLeap(int year) {
        if (year % 4 != 0) return false;
        if (year % 100 != 0) return true;
        return year % 400 == 0;
    }

    /*@ normal_behavior
      @   {|
      @     requires c > b && c > a;
      @     ensures \result == c;
      @   also
      @     requires b > a && c <= b;
      @     ensures \result == b;
      @   also
      @     requires b <= a && c <= a;
      @     ensures \result == a;
      @   |}
      @*/
    static /*@ pure @*/ int max3(int a, int b, int c) {
        int m = a;
        if (b > m) m = b;
        if (c > m) m = c;
        return m;
    }

    /*@ normal_behavior
      @   {|
      @     requires month == 1 || month == 3 || month == 5 || month == 7 || month == 8
      @         || month == 10 || month == 12;
      @     ensures \result == 31;
      @   also
      @     requires month == 2;
      @     {|
      @       requires leap;
      @       ensures \result == 29;
      @     also
      @       requires !leap;
      @       ensures \result == 28;
      @     |}
      @   also
      @     requires month == 4 || month == 6 || month == 9 || month == 11;
      @     ensures \result == 30;
      @   |}
      @ also
      @ exceptional_behavior
      @   requires month < 1 || month > 12;
      @   signals_only IllegalArgumentException;
      @*/
    static /*@ pure @*/ int daysInMonth(int month, boolean leap) {
        switch (month) {
            case 1: return 31;
            case 2: return leap ? 29 : 28;
            case 3: return 31;
            case 4: return 30;
            case 5: return 31;
            case 6: return 30;
            case 7: return 31;
            case 8: return 31;
            case 9: return 30;
            case 10: return 31;
            case 11: return 30;
            case 12: return 31;
            default: throw new IllegalArgumentException("month");
        }
    }

    /*@ normal_behavior
      @   {|
      @     requires n <= 1;
      @     ensures \result == 1;
      @   also
      @     requires n > 1;
      @     measured_by n;
      @     ensures \result == \java_math(n * factorial(n - 1));
      @   |}
      @*/
    static /*@ pure code_java_math @*/ int factorial(int n) {
        if (n <= 1) return 1;
        return n * factorial(n - 1);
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
