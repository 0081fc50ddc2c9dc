/** Division truncates, and a remainder has the sign of the dividend. */
public class Division {
    // status: exact
    public static int half(int x) {
        return x / 2;
    }

    // status: exact
    public static boolean isOddWrongly(int x) {
        return x % 2 == 1;
    }

    // status: exact
    public static int wrap(int x) {
        return (x % 12 + 12) % 12;
    }

    // status: exact
    public static int remainder(int a, int b) {
        return a % b;
    }
}
