/** A shift distance is masked to five or six bits. */
public class Shifts {
    // status: exact
    public static int left(int x, int n) {
        return x << n;
    }

    // status: exact
    public static long bit(int n) {
        return 1L << n;
    }

    // status: exact
    public static long narrowBit(long n) {
        return 1 << n;
    }

    // status: exact
    public static int past(int x) {
        return x >> 33;
    }

    // status: exact
    public static int sign(int x) {
        return x >>> -1;
    }
}
