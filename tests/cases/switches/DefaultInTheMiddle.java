/** The default arm is tried last, wherever it stands, and falls through like any other. */
public class DefaultInTheMiddle {
    // status: exact
    public static int score(int k) {
        int r = 0;
        switch (k) {
            case 1: r = 10;
            default: r++;
            case 2: r += 100; break;
            case 3: r = 7;
        }
        return r;
    }
}
