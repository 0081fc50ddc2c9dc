/** Only the last write of a path shows. */
public class WrittenTwice {
    private int f;

    // status: exact
    public void overwrite(int v) {
        f = 1;
        f = v;
    }

    // status: exact
    public void twoSteps() {
        f = f / 2;
        f = f - 1;
    }

    // status: exact
    public void restore(int v) {
        int was = f;
        f = v;
        f = was;
    }
}
