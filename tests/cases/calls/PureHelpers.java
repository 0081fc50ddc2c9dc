/** A callee is inferred first, wherever it stands. */
public class PureHelpers {
    public static int clamp(int x) {
        return min(max(x, 0), 9);
    }

    private static int min(int a, int b) {
        return a < b ? a : b;
    }

    private static int max(int a, int b) {
        return a > b ? a : b;
    }
}
