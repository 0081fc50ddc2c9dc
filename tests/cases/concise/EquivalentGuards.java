/** Guards that are spelled differently and mean the same. */
public class EquivalentGuards {
    // status: exact
    public static int pick(int k, int x) {
        if (k == 0 && x > 0) return 1;
        if (k == 1 && 1 <= x) return 2;
        if (k == 2 && !(x < 1)) return 3;
        return 0;
    }
}
