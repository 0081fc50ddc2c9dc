/** A new array is fresh and full of zeros, and its size may not be negative. */
public class NewArrays {
    public static int[] zeros(byte n) {
        return new int[n];
    }

    public static int[] pair(int a, int b) {
        return new int[] {a, b};
    }

    public static int lookUp(int i) {
        int[] primes = {2, 3, 5};
        return primes[i];
    }

    public static String[] blanks() {
        return new String[2];
    }
}
