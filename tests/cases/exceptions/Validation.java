/** Guards that throw. */
public class Validation {
    private int percent;

    public void set(int percent) {
        if (percent < 0 || percent > 100) throw new IllegalArgumentException("not a percentage: " + percent);
        this.percent = percent;
    }

    public static void never() {
        throw new UnsupportedOperationException();
    }

    public static String required(String s) {
        if (s == null) throw new NullPointerException("s");
        return s;
    }
}
