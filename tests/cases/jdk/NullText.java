import java.util.Objects;

/** A `toString` that returns null: some methods pass it on, some write "null", and `print` throws. */
public class NullText {
    static final class Name {
        /*@ spec_public nullable @*/ String text;

        /*@ also
          @ public normal_behavior
          @   ensures \result == text;
          @*/
        @Override
        public /*@ pure nullable @*/ String toString() {
            return text;
        }
    }

    /*@ normal_behavior
      @   ensures \result == name.text;
      @*/
    static /*@ pure nullable @*/ String valueOf(Name name) {
        return String.valueOf(name);
    }

    /*@ normal_behavior
      @   ensures \result == name.text;
      @*/
    static /*@ pure nullable @*/ String objects(Name name) {
        return Objects.toString(name);
    }

    /*@ behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static /*@ nullable @*/ String withDefault(Name name) {
        return Objects.toString(name, "none");
    }

    /*@ behavior
      @   assignable \everything;
      @   ensures \result == -1 || \result == 0;
      @   signals_only RuntimeException;
      @*/
    static int length(Object any) {
        return String.valueOf(any) == null ? -1 : 0;
    }

    /*@ normal_behavior
      @   requires name.text != null;
      @   assignable System.out.outputText;
      @ also
      @ exceptional_behavior
      @   requires name.text == null;
      @   assignable \nothing;
      @   signals_only NullPointerException;
      @*/
    static void print(Name name) {
        System.out.print(name);
    }

    /*@ normal_behavior
      @   assignable System.out.outputText;
      @*/
    static void println(Name name) {
        System.out.println(name);
    }

    /*@ normal_behavior
      @   ensures \result.equals(String.valueOf(name.text));
      @*/
    static /*@ pure @*/ String joined(Name name) {
        return "" + name;
    }

    /*@ normal_behavior
      @   ensures \result.equals(String.valueOf(name.text));
      @*/
    static /*@ pure @*/ String appended(Name name) {
        return new StringBuilder().append(name).toString();
    }
}
