/** Two calls to a helper that increments a field. */
public class HelperTwice {
    private int count;

    // status: exact
    private void increment() {
        count++;
    }

    // status: exact
    public void twice() {
        increment();
        increment();
    }
}
