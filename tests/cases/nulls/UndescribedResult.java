/** A JDK method with no facts may return null. */
public class UndescribedResult {
    /*@ behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static /*@ nullable @*/ Package home(Class<?> type) {
        return type.getPackage();
    }
}
