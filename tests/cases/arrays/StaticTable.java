/** The elements of a final array are not constants. */
public class StaticTable {
    public static final int[] LIMITS = {10, 20};

    public static int first() {
        return LIMITS[0];
    }

    public static int afterWrite(int[] other) {
        other[0] = 99;
        return LIMITS[0];
    }
}
