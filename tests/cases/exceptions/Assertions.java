/** An assertion may be switched on or off. */
public class Assertions {
    private boolean checked;

    public static int positive(int x) {
        assert x > 0 : "not positive";
        return x;
    }

    public static int holds(int x) {
        int r = x & 7;
        assert r >= 0;
        return r;
    }

    public void withEffect() {
        assert checked = true;
    }
}
