/** Small constant bounds. */
public class Unrolled {
    public static int sumOfThree(int[] a) {
        int s = 0;
        for (int i = 0; i < 3; i++) s += a[i];
        return s;
    }

    public static int lowBits(int x) {
        int n = 0;
        for (int i = 0; i < 4; i++) n += x >> i & 1;
        return n;
    }

    public static int never(int x) {
        for (int i = 0; i < 0; i++) x++;
        return x;
    }
}
