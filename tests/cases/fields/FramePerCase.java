/** Each case has its own frame. */
public class FramePerCase {
    private /*@ spec_public @*/ int low;
    private /*@ spec_public @*/ int high;

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires x < low;
      @     assignable low;
      @     ensures low == x;
      @   also
      @     requires x >= low && x > high;
      @     assignable high;
      @     ensures high == x;
      @   also
      @     requires low <= x && x <= high;
      @     assignable \nothing;
      @   |}
      @*/
    public void include(int x) {
        if (x < low) low = x;
        else if (x > high) high = x;
    }
}
