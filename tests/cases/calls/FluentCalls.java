/** Methods that return their receiver. */
public class FluentCalls {
    private int width;
    private int height;

    public FluentCalls width(int width) {
        this.width = width;
        return this;
    }

    public FluentCalls height(int height) {
        this.height = height;
        return this;
    }

    public static FluentCalls square(int side) {
        return new FluentCalls().width(side).height(side);
    }
}
