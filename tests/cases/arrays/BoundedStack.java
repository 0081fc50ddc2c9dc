/** An array in a field. */
public class BoundedStack {
    private final int[] items = new int[8];
    private int size;

    public boolean push(int x) {
        if (size == items.length) return false;
        items[size++] = x;
        return true;
    }

    public int pop() {
        return items[--size];
    }
}
