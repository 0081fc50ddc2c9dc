import java.util.function.IntSupplier;

/** Making a lambda runs none of it; calling one is an unknown call. */
public class Lambdas {
    private int count;

    public Runnable incrementer() {
        return () -> count++;
    }

    public int notCalled() {
        count = 0;
        Runnable task = () -> count++;
        return count;
    }

    public int called() {
        count = 0;
        Runnable task = () -> count++;
        task.run();
        return count;
    }

    public static IntSupplier bound(/*@ nullable @*/ String s) {
        return s::length;
    }
}
