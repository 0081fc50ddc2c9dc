/** Of two faults in one expression, the earlier is thrown. */
public class WhichThrowsFirst {
    public static int indexThenDivisor(int[] a, int i, int d) {
        return a[i] / d;
    }

    public static int divisorThenIndex(int[] a, int d) {
        return a[10 / d];
    }

    public static void valueThenIndex(int[] a, int i, int d) {
        a[i] = 1 / d;
    }

    public static void unusedQuotient(int d) {
        int unused = 1 / d;
    }
}
