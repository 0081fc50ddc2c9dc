/** Constants keep their names, and private ones become visible to the contract. */
public class Constants {
    public static final int ADULT = 18;
    private static final int SENIOR = ADULT * 3 + 11;
    private static final boolean DEBUG = false;

    // status: exact
    public static int band(int age) {
        if (age < ADULT) return 0;
        return age < SENIOR ? 1 : 2;
    }

    // status: exact
    public static int traced(int x) {
        if (DEBUG) return -1;
        return x;
    }

    // status: exact
    public static boolean isLargest(int x) {
        return x == Integer.MAX_VALUE;
    }
}
