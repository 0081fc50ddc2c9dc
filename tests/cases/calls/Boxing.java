/** Unboxing null throws, and two boxes of one value need not be one object. */
public class Boxing {
    public static Integer box(int x) {
        return x;
    }

    public static int unbox(/*@ nullable @*/ Integer x) {
        return x;
    }

    public static int roundTrip(int x) {
        Integer boxed = x;
        return boxed;
    }

    public static boolean sameBox(int x) {
        Integer a = x;
        Integer b = x;
        return a == b;
    }

    public static boolean sameValue(Integer a, int b) {
        return a == b;
    }

    public static Integer unboxedByConditional(boolean p, /*@ nullable @*/ Integer x) {
        return p ? x : 0;
    }

    public static boolean otherBox(int x) {
        return Long.valueOf(x).equals(x);
    }
}
