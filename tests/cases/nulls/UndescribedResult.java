/** A JDK method with no facts may return null. */
public class UndescribedResult {
    /*@ normal_behavior
      @   ensures \result == null ? file.getParent() == null : \result.equals(file.getParent());
      @*/
    static /*@ pure nullable @*/ String parent(java.io.File file) {
        return file.getParent();
    }

    /*@ behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static /*@ nullable @*/ Package home(Class<?> type) {
        return type.getPackage();
    }
}
