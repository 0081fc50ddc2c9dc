/** A break leaves the nearest switch, and the selector is evaluated once. */
public class NestedSwitch {
    private int next;

    // status: exact
    public static int table(int row, int column) {
        int r = 0;
        switch (row) {
            case 0:
                switch (column) {
                    case 0: r = 1; break;
                    default: r = 2;
                }
                r += 10;
                break;
            case 1: r = 3;
        }
        return r;
    }

    // status: exact
    public int take() {
        switch (next++) {
            case 0: return 5;
            case 1: return 6;
            default: return 7;
        }
    }
}
