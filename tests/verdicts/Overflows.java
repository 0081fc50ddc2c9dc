// With safe arithmetic.
public class Overflows {
    static int middle(int low, int high) { return (low + high) / 2; } // => refuted overflow

    //@ requires 0 <= low && low <= high;
    static int safeMiddle(int low, int high) { return low + (high - low) / 2; } // => proved overflow; proved overflow

    static int negate(int x) { return -x; } // => refuted overflow "Integer.MIN_VALUE"

    static char before(char c) { return (char) (c - 1); } // => refuted overflow "(char)"

    static long microsPerDay() { return 24 * 60 * 60 * 1000 * 1000; } // => refuted overflow "* 1000 * 1000"

    static long millisPerDay() { return 24 * 60 * 60 * 1000; }

    static int past(boolean b) { return b ? (Integer.MAX_VALUE + 1) / 2 : Integer.MIN_VALUE; } // => refuted overflow "b = true"

    static int opposite() { return -Integer.MIN_VALUE; } // => refuted overflow

    static int least() { return -2147483648; }

    static byte narrowed() { return (byte) 200; } // => refuted overflow "(byte) 200"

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
