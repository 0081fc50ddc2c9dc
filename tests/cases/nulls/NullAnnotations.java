/** Annotations count as marks. */
public class NullAnnotations {
    @interface Nullable {}

    @interface NonNull {}

    public static int mayThrow(@Nullable String s) {
        return s.length();
    }

    public static int neverNull(@NonNull String s) {
        return s == null ? -1 : s.length();
    }
}
