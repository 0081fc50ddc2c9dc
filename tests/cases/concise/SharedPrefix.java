/** Cases with preconditions in common, for FAR to factor. */
public class SharedPrefix {
    // status: exact
    public static int fare(boolean member, boolean peak, int age) {
        if (member) {
            if (peak) {
                if (age < 18) return 2;
                if (age < 65) return 5;
                return 3;
            }
            return 1;
        }
        return peak ? 9 : 7;
    }

    // status: exact
    public static int quadrant(int x, int y) {
        if (x > 0) return y > 0 ? 1 : 4;
        return y > 0 ? 2 : 3;
    }
}
