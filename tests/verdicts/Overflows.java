// With safe arithmetic.
public class Overflows {
    static int middle(int low, int high) { return (low + high) / 2; } // => refuted overflow

    //@ requires 0 <= low && low <= high;
    static int safeMiddle(int low, int high) { return low + (high - low) / 2; } // => proved overflow; proved overflow

    static int negate(int x) { return -x; } // => refuted overflow "Integer.MIN_VALUE"

    static char before(char c) { return (char) (c - 1); } // => refuted overflow "(char)"

    //@ requires n >= 0;
    static int factorial(int n) {
        int p = 1;
        for (int i = 0; i < n; i++) { // => proved overflow "It assumes"
            p *= i + 1; // => refuted overflow "n = 13"; proved overflow
        }
        return p;
    }

    /*@ code_java_math @*/ static int hash(int x) { return 31 * x + 7; }
}
