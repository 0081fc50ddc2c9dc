/** What an unknown call throws stays possible for the callers of its caller. */
public class ErrorThroughCallers {
    static class Failed extends AssertionError {}

    static void fail(Object why) {
        why.toString();
        throw new Failed();
    }

    static void check(boolean ok, Object why) {
        if (!ok) fail(why);
    }

    static void checkSame(Object a, Object b) {
        check(a == b, a);
    }
}
