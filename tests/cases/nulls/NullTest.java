/** A parameter that is compared with null is nullable. */
public class NullTest {
    // status: exact
    public static int length(String s) {
        return s == null ? 0 : s.length();
    }

    public static String orElse(String s, String otherwise) {
        return s != null ? s : otherwise;
    }

    public static int size(int[] a) {
        return a == null ? -1 : a.length;
    }
}
