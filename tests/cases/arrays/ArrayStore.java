/** An array of objects may be one of a narrower type. */
public class ArrayStore {
    public static void put(Object[] a, Object v) {
        a[0] = v;
    }

    public static void putString(String[] a, String v) {
        a[0] = v;
    }

    public static void alwaysFails() {
        Object[] a = new String[1];
        a[0] = new Object();
    }
}
