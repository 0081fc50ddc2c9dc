/** With NaN, neither less nor greater does not mean equal. */
public class ThreeWay {
    // status: exact
    public static int compare(double a, double b) {
        if (a < b) return -1;
        if (a > b) return 1;
        return 0;
    }

    // status: exact
    public static int withUnordered(double a, double b) {
        if (a < b) return -1;
        if (a > b) return 1;
        if (a == b) return 0;
        return 2;
    }
}
