import java.util.Objects;

/** Facts about Objects. */
public class ObjectsCalls {
    private /*@ spec_public @*/ String name = "";

    /*@ public normal_behavior
      @   requires name != null;
      @   assignable this.name;
      @   ensures this.name == name;
      @ also
      @ public exceptional_behavior
      @   requires name == null;
      @   assignable \nothing;
      @   signals_only NullPointerException;
      @*/
    public void rename(/*@@ nullable @*/ String name) {
        this.name = Objects.requireNonNull(name, "name");
    }

    /*@ public normal_behavior
      @   ensures \result == Objects.equals(a, b);
      @*/
    public static /*@ pure @*/ boolean same(/*@@ nullable @*/ String a, /*@@ nullable @*/ String b) {
        return Objects.equals(a, b);
    }

    /*@ public normal_behavior
      @   requires 0 <= i && i < size;
      @   ensures \result == Objects.checkIndex(i, size);
      @ also
      @ public exceptional_behavior
      @   requires i < 0 || i >= size;
      @   signals_only IndexOutOfBoundsException;
      @*/
    public static /*@ pure @*/ int index(int i, int size) {
        return Objects.checkIndex(i, size);
    }
}
