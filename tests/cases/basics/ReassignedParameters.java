/** In a contract a parameter means its value on entry. */
public class ReassignedParameters {
    // status: exact
    public static int halve(int n) {
        n = n / 2;
        return n;
    }

    // status: exact
    public static int atLeastOne(int n) {
        if (n < 1) n = 1;
        return n;
    }

    // status: exact
    public static int swapped(int a, int b) {
        int t = a;
        a = b;
        b = t;
        return a > b ? 1 : 0;
    }
}
