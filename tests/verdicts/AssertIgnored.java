public class AssertIgnored {
    public static int twice(int v) {
        int r = 2;
        //@ assert r == 3; // => refuted assert "r = 2"
        return r;
    }
}
