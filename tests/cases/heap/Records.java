/** Accessors, compact constructors and methods of records. */
public class Records {
    public record Range(int low, int high) {
        public Range {
            if (low > high) throw new IllegalArgumentException("empty");
        }

        public boolean contains(int x) {
            return low <= x && x <= high;
        }
    }

    public static Range point(int x) {
        return new Range(x, x);
    }

    public static long width(Range range) {
        return (long) range.high() - range.low();
    }
}
