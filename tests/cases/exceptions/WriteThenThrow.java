/** What was written before a throw stays written. */
public class WriteThenThrow {
    private int attempts;
    private int result;

    // status: exact
    public void attempt(int x) {
        attempts++;
        if (x < 0) throw new IllegalArgumentException();
        result = x;
    }

    // status: exact
    public void divide(int d) {
        attempts = 0;
        result = 100 / d;
    }
}
