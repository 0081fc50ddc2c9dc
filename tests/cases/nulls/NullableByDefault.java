/** Every reference here may be null unless it says otherwise. */
public /*@@ nullable_by_default @*/ class NullableByDefault {
    public int value;

    /*@ public normal_behavior
      @   requires o != null;
      @   ensures \result == o.value;
      @ also
      @ public exceptional_behavior
      @   requires o == null;
      @   signals_only NullPointerException;
      @*/
    public static /*@ pure @*/ int read(NullableByDefault o) {
        return o.value;
    }

    /*@ public normal_behavior
      @   ensures \result == o.value;
      @*/
    public static /*@ pure @*/ int sure(/*@@ non_null @*/ NullableByDefault o) {
        return o.value;
    }

    /*@ public normal_behavior
      @   requires a != null && a.length > 0;
      @   ensures \result == a[0];
      @ also
      @ public exceptional_behavior
      @   {|
      @     requires a != null && a.length == 0;
      @     signals_only ArrayIndexOutOfBoundsException;
      @   also
      @     requires a == null;
      @     signals_only NullPointerException;
      @   |}
      @*/
    public static /*@ pure @*/ int first(int[] a) {
        return a[0];
    }
}
