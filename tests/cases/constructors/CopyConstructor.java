/** A constructor that reads another object of its class. */
public class CopyConstructor {
    private /*@ spec_public @*/ int x;
    private /*@ spec_public @*/ int y;

    // status: exact
    /*@ public normal_behavior
      @   ensures this.x == x;
      @   ensures this.y == y;
      @*/
    public /*@ pure @*/ CopyConstructor(int x, int y) {
        this.x = x;
        this.y = y;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures x == other.x;
      @   ensures y == other.y;
      @*/
    public /*@ pure @*/ CopyConstructor(CopyConstructor other) {
        x = other.x;
        y = other.y;
    }
}
