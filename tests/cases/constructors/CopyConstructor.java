/** A constructor that reads another object of its class. */
public class CopyConstructor {
    private int x;
    private int y;

    // status: exact
    public CopyConstructor(int x, int y) {
        this.x = x;
        this.y = y;
    }

    // status: exact
    public CopyConstructor(CopyConstructor other) {
        x = other.x;
        y = other.y;
    }
}
