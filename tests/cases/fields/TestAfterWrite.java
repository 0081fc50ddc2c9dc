/** A test after a write is about the new value, so its precondition is not about the field. */
public class TestAfterWrite {
    private int f;

    // status: exact
    public boolean store(int v) {
        f = v;
        if (f > 0) return true;
        f = 0;
        return false;
    }

    // status: exact
    public boolean halveToZero() {
        f /= 2;
        return f == 0;
    }
}
