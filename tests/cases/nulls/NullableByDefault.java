/** Every reference here may be null unless it says otherwise. */
public /*@ nullable_by_default @*/ class NullableByDefault {
    public int value;

    public static int read(NullableByDefault o) {
        return o.value;
    }

    public static int sure(/*@ non_null @*/ NullableByDefault o) {
        return o.value;
    }

    public static int first(int[] a) {
        return a[0];
    }
}
