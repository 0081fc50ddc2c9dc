/** Cases that return true and false become one equation. */
public class BooleanResults {
    // status: exact
    public static boolean inRange(int x, int low, int high) {
        if (x < low) return false;
        if (x > high) return false;
        return true;
    }

    // status: exact
    public static boolean flag(int a, int b) {
        boolean found = false;
        if (a == 0) found = true;
        if (b == 0) found = true;
        return found;
    }
}
