/** Annotations count as marks. */
public class NullAnnotations {
    @interface Nullable {}

    @interface NonNull {}

    /*@ public normal_behavior
      @   requires s != null;
      @   ensures \result == s.length();
      @ also
      @ public exceptional_behavior
      @   requires s == null;
      @   signals_only NullPointerException;
      @*/
    public static /*@ pure @*/ int mayThrow(@Nullable String s) {
        return s.length();
    }

    /*@ public normal_behavior
      @   ensures \result == s.length();
      @*/
    public static /*@ pure @*/ int neverNull(@NonNull String s) {
        return s == null ? -1 : s.length();
    }
}
