/** A null receiver throws only after the arguments, or the value, are evaluated. */
public class NullCheckOrder {
    public int value;
    private static int steps;

    public final void accept(int x) {}

    public static void call(/*@ nullable @*/ NullCheckOrder o) {
        o.accept(steps = 1);
    }

    public static void store(/*@ nullable @*/ NullCheckOrder o) {
        o.value = steps = 1;
    }

    public static void update(/*@ nullable @*/ NullCheckOrder o) {
        o.value += steps = 1;
    }
}
