/** The user's precondition is where inference starts. */
public class UserPrecondition {
    // status: exact
    //@ requires d > 0;
    public static int share(int n, int d) {
        return n / d;
    }

    // status: exact
    //@ requires 0 <= x && x < 1000;
    public static int next(int x) {
        if (x < 0) return 0;
        return x + 1;
    }

    //@ requires 0 <= i;
    //@ requires i < a.length;
    public static int at(int[] a, int i) {
        return a[i];
    }
}
