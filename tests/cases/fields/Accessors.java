/** A getter is pure, and a parameter may hide a field. */
public class Accessors {
    private int width, height;

    // status: exact
    public int getWidth() {
        return width;
    }

    // status: exact
    public void setWidth(int width) {
        this.width = width;
    }

    // status: exact
    public void forgetsThis(int height) {
        height = height / 2;
    }

    // status: exact
    public void turn() {
        int height = this.height;
        this.height = width;
        width = height;
    }
}
