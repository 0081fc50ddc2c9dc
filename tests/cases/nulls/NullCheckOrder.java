/** A null receiver throws only after the arguments, or the value, are evaluated. */
public class NullCheckOrder {
    public int value;
    private static /*@ spec_public @*/ int steps;

    /*@ public normal_behavior
      @   assignable \nothing;
      @*/
    public final /*@ pure @*/ void accept(int x) {}

    /*@ public normal_behavior
      @   requires o != null;
      @   assignable steps;
      @   ensures steps == 1;
      @ also
      @ public exceptional_behavior
      @   requires o == null;
      @   assignable steps;
      @   signals_only NullPointerException;
      @   signals (NullPointerException e) steps == 1;
      @*/
    public static void call(/*@@ nullable @*/ NullCheckOrder o) {
        o.accept(steps = 1);
    }

    /*@ public normal_behavior
      @   requires o != null;
      @   assignable steps, o.value;
      @   ensures steps == 1;
      @   ensures o.value == 1;
      @ also
      @ public exceptional_behavior
      @   requires o == null;
      @   assignable steps;
      @   signals_only NullPointerException;
      @   signals (NullPointerException e) steps == 1;
      @*/
    public static void store(/*@@ nullable @*/ NullCheckOrder o) {
        o.value = steps = 1;
    }

    /*@ public normal_behavior
      @   requires o != null;
      @   assignable steps, o.value;
      @   ensures steps == 1;
      @   ensures o.value == \java_math(\old(o.value) + 1);
      @ also
      @ public exceptional_behavior
      @   requires o == null;
      @   assignable \nothing;
      @   signals_only NullPointerException;
      @*/
    public static /*@ code_java_math @*/ void update(/*@@ nullable @*/ NullCheckOrder o) {
        o.value += steps = 1;
    }
}
