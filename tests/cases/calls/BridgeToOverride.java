/** A bridge method casts the arguments before the override runs, whatever contract that inherits. */
public class BridgeToOverride {
    interface Rater<T> {
        /*@@ public normal_behavior
          @   ensures \result == 1;
          @*/
        /*@@ pure @*/ int rate(T item);
    }

    static class TextRater implements Rater<String> {
        /*@ also
          @ public normal_behavior
          @   ensures \result == 1;
          @*/
        public /*@ pure @*/ int rate(String item) {
            return 1;
        }
    }

    /*@ behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static int throughRawType(TextRater rater) {
        Rater raw = rater;
        return raw.rate(3);
    }

    /*@ normal_behavior
      @   ensures \result == 1;
      @*/
    static /*@ pure @*/ int wellTyped(Rater<String> rater) {
        return rater.rate("a");
    }
}
