/** Null that is passed to a method makes its parameter nullable. */
public class NullFlow {
    private Object held = new Object();

    private void hold(Object o) {
        held = o;
    }

    public void release() {
        hold(null);
    }

    public Object held() {
        return held;
    }
}
