/** The default arm needs a precondition of its own. */
public class DefaultArm {
    // status: exact
    public static int price(int size) {
        switch (size) {
            case 1: return 3;
            case 2: return 5;
            default: return 9;
        }
    }
}
