/** Null is an instance of nothing, and may be cast to anything. */
public class InstanceOf {
    public static boolean isText(/*@ nullable @*/ Object o) {
        return o instanceof String;
    }

    public static String cast(/*@ nullable @*/ Object o) {
        return (String) o;
    }

    public static int guardedCast(Object o) {
        return o instanceof int[] ? ((int[]) o).length : -1;
    }

    public static boolean both(Object o) {
        return o instanceof String && o instanceof Integer;
    }

    public static int unboxingCast(Object o) {
        return (int) o;
    }
}
