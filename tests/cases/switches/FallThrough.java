/** An arm without a break runs into the next. */
public class FallThrough {
    // status: exact
    public static int gifts(int day) {
        int n = 0;
        switch (day) {
            case 3: n += 3;
            case 2: n += 2;
            case 1: n += 1; break;
            case 0: n = -1;
        }
        return n;
    }
}
