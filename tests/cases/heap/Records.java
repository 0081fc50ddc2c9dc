/** Accessors, compact constructors and methods of records. */
public class Records {
    public record Range(int low, int high) {
        /*@ public normal_behavior
          @   requires low <= high;
          @   ensures this.low == low;
          @   ensures this.high == high;
          @ also
          @ public exceptional_behavior
          @   requires low > high;
          @   signals_only IllegalArgumentException;
          @*/
        public /*@ pure @*/ Range {
            if (low > high) throw new IllegalArgumentException("empty");
        }

        /*@ public normal_behavior
          @   ensures \result == (low <= x && x <= high);
          @*/
        public /*@ pure @*/ boolean contains(int x) {
            return low <= x && x <= high;
        }
    }

    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.low == x && \result.high == x;
      @*/
    public static /*@ pure @*/ Range point(int x) {
        return new Range(x, x);
    }

    /*@ public normal_behavior
      @   ensures \result == (long) range.high - range.low;
      @*/
    public static /*@ pure @*/ long width(Range range) {
        return (long) range.high() - range.low();
    }
}
