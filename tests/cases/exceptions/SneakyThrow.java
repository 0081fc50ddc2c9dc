/** An unchecked cast throws what the `throws` clause does not allow. */
public class SneakyThrow {
    /*@ exceptional_behavior
      @   signals_only Throwable;
      @*/
    @SuppressWarnings("unchecked")
    static /*@ pure @*/ <T extends Throwable> void raise(Throwable problem) throws T {
        throw (T) problem;
    }

    /*@ exceptional_behavior
      @   signals_only Throwable;
      @*/
    static /*@ pure @*/ void asException(Throwable problem) throws Exception {
        SneakyThrow.<Exception>raise(problem);
    }
}
