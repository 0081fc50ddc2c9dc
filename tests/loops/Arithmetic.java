/** Loops over numbers. */
public class Arithmetic {
    public static int sumTo(int n) {
        int sum = 0;
        for (int i = 1; i <= n; i++) sum += i;
        return sum;
    }

    public static long factorial(int n) {
        long result = 1;
        while (n > 1) {
            result *= n;
            n--;
        }
        return result;
    }

    public static int multiply(int a, int times) {
        int result = 0;
        for (int i = 0; i < times; i++) result += a;
        return result;
    }

    public static long power(int base, int exponent) {
        long result = 1;
        for (int i = 0; i < exponent; i++) result *= base;
        return result;
    }

    public static int fibonacci(int n) {
        int previous = 0;
        int current = 1;
        for (int i = 0; i < n; i++) {
            int next = previous + current;
            previous = current;
            current = next;
        }
        return previous;
    }

    public static int gcd(int a, int b) {
        while (b != 0) {
            int rest = a % b;
            a = b;
            b = rest;
        }
        return a;
    }

    public static boolean isPrime(int n) {
        if (n < 2) return false;
        for (int d = 2; d < n; d++) {
            if (n % d == 0) return false;
        }
        return true;
    }

    public static int countDivisors(int n) {
        int count = 0;
        for (int d = n; d > 0; d--) {
            if (n % d == 0) count++;
        }
        return count;
    }

    public static int digitSum(int n) {
        int sum = 0;
        while (n > 0) {
            sum += n % 10;
            n /= 10;
        }
        return sum;
    }

    public static int countDigits(int n) {
        int digits = 0;
        do {
            digits++;
            n /= 10;
        } while (n != 0);
        return digits;
    }

    public static int quotient(int a, int b) {
        if (a < 0 || b <= 0) throw new IllegalArgumentException();
        int q = 0;
        while (a >= b) {
            a -= b;
            q++;
        }
        return q;
    }
}
