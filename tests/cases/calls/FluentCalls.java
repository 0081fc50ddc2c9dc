/** Methods that return their receiver. */
public class FluentCalls {
    private /*@ spec_public @*/ int width;
    private /*@ spec_public @*/ int height;

    /*@ public normal_behavior
      @   assignable this.width;
      @   ensures this.width == width;
      @   ensures \result == this;
      @*/
    public FluentCalls width(int width) {
        this.width = width;
        return this;
    }

    /*@ public normal_behavior
      @   assignable this.height;
      @   ensures this.height == height;
      @   ensures \result == this;
      @*/
    public FluentCalls height(int height) {
        this.height = height;
        return this;
    }

    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.width == side && \result.height == side;
      @*/
    public static /*@ pure @*/ FluentCalls square(int side) {
        return new FluentCalls().width(side).height(side);
    }
}
