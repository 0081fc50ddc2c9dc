/** The smallest methods there are. */
public class Identity {
    // status: exact
    public static int same(int x) {
        return x;
    }

    // status: exact
    public static boolean yes() {
        return true;
    }

    // status: exact
    public static void nothing() {}
}
