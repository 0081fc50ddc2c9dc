/** What an unknown call throws stays possible for the callers of its caller. */
public class ErrorThroughCallers {
    static class Failed extends AssertionError {}

    /*@ exceptional_behavior
      @   assignable \everything;
      @   signals_only Failed, RuntimeException;
      @*/
    static void fail(Object why) {
        why.toString();
        throw new Failed();
    }

    /*@ normal_behavior
      @   requires ok;
      @   assignable \nothing;
      @ also
      @ exceptional_behavior
      @   requires !ok;
      @   assignable \everything;
      @   signals_only Failed, RuntimeException;
      @*/
    static void check(boolean ok, Object why) {
        if (!ok) fail(why);
    }

    /*@ normal_behavior
      @   requires a == b;
      @   assignable \nothing;
      @ also
      @ exceptional_behavior
      @   requires a != b;
      @   assignable \everything;
      @   signals_only Failed, RuntimeException;
      @*/
    static void checkSame(Object a, Object b) {
        check(a == b, a);
    }
}
