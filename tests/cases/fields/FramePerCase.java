/** Each case has its own frame. */
public class FramePerCase {
    private int low;
    private int high;

    // status: exact
    public void include(int x) {
        if (x < low) low = x;
        else if (x > high) high = x;
    }
}
