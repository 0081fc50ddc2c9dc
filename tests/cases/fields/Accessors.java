/** A getter is pure, and a parameter may hide a field. */
public class Accessors {
    private /*@ spec_public @*/ int width, height;

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == width;
      @*/
    public /*@ pure @*/ int getWidth() {
        return width;
    }

    // status: exact
    /*@ public normal_behavior
      @   assignable this.width;
      @   ensures this.width == width;
      @*/
    public void setWidth(int width) {
        this.width = width;
    }

    // status: exact
    /*@ public normal_behavior
      @   assignable \nothing;
      @*/
    public /*@ pure @*/ void forgetsThis(int height) {
        height = height / 2;
    }

    // status: exact
    /*@ public normal_behavior
      @   assignable height, width;
      @   ensures height == \old(width);
      @   ensures width == \old(height);
      @*/
    public void turn() {
        int height = this.height;
        this.height = width;
        width = height;
    }
}
