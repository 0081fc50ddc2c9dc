import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Set;

/** A view calls the collection behind it, and the facts of one method speak of others. */
public class HooksOfViews {
    static int calls;

    static class Empty extends AbstractMap<String, String> {
        /*@ also
          @ public behavior
          @   assignable \everything;
          @   signals_only RuntimeException;
          @*/
        @Override
        public /*@ nullable code_java_math @*/ Set<Entry<String, String>> entrySet() {
            calls++;
            return Set.of();
        }
    }

    static class Padded extends ArrayList<String> {
        /*@ also
          @ public normal_behavior
          @   assignable \nothing;
          @*/
        @Override
        public /*@ pure @*/ int size() {
            return super.size() | 1;
        }

        /*@ behavior
          @   assignable \everything;
          @   signals_only RuntimeException;
          @*/
        void grow() {
            add("a");
        }
    }

    // The set may be the `keySet()` of an `Empty`.
    /*@ behavior
      @   assignable \everything;
      @   ensures \result == calls;
      @   signals_only RuntimeException;
      @*/
    static int keys(Set<String> set) {
        calls = 0;
        set.size();
        return calls;
    }
}
