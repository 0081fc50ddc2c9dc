/** The sum wraps around, so this branch is not dead. */
public class OverflowTest {
    // status: exact
    public static boolean isLast(int x) {
        if (x + 1 < x) return true;
        return false;
    }
}
