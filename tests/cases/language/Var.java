/** A `var` has the type of its initialiser. */
public class Var {
    public static long narrow(int x) {
        var y = x;
        y *= 2;
        return y;
    }

    public static long wide(int x) {
        var y = x + 0L;
        y *= 2;
        return y;
    }

    public static int array(int x) {
        var cells = new int[] {x};
        return cells[0];
    }
}
