/** The index is evaluated before the value, and checked after it. */
public class IndexBeforeValue {
    private /*@ spec_public @*/ int calls;

    // status: exact
    /*@ public normal_behavior
      @   requires 0 <= i && i < a.length;
      @   assignable a[i];
      @   ensures a[i] == 0;
      @ also
      @ public exceptional_behavior
      @   requires i < 0 || i >= a.length;
      @   assignable \nothing;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static void zero(int[] a, int i) {
        a[i] = i = 0;
    }

    /*@ public normal_behavior
      @   requires i + 1 < a.length && i >= 0;
      @   assignable a[i];
      @   ensures a[i] == \old(a[i + 1]);
      @ also
      @ public exceptional_behavior
      @   requires i + 1 >= a.length || i < 0;
      @   assignable \nothing;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static /*@ code_java_math @*/ void shift(int[] a, int i) {
        a[i++] = a[i];
    }

    /*@ public normal_behavior
      @   requires 0 <= i && i < a.length;
      @   assignable calls, a[i];
      @   ensures calls == 1;
      @   ensures a[i] == 1;
      @ also
      @ public exceptional_behavior
      @   requires i < 0 || i >= a.length;
      @   assignable calls;
      @   signals_only ArrayIndexOutOfBoundsException;
      @   signals (ArrayIndexOutOfBoundsException e) calls == 1;
      @*/
    public void valueBeforeCheck(int[] a, int i) {
        a[i] = calls = 1;
    }

    /*@ public normal_behavior
      @   requires 0 <= i && i < a.length;
      @   assignable calls, a[i];
      @   ensures calls == 1;
      @   ensures a[i] == \java_math(\old(a[i]) + 1);
      @ also
      @ public exceptional_behavior
      @   requires i < 0 || i >= a.length;
      @   assignable \nothing;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public /*@ code_java_math @*/ void checkBeforeValue(int[] a, int i) {
        a[i] += calls = 1;
    }
}
