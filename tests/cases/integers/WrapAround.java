/** Sums and products that may overflow, and ones that cannot. */
public class WrapAround {
    // status: exact
    public static int add(int a, int b) {
        return a + b;
    }

    // status: exact
    public static long square(long a) {
        return a * a;
    }

    // status: exact
    public static int middle(int low, int high) {
        return (low + high) / 2;
    }

    // status: exact
    public static int guarded(int x) {
        return x < 100 ? x + 1 : x;
    }
}
