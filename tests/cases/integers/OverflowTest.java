/** The sum wraps around, so this branch is not dead. */
public class OverflowTest {
    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (\java_math(x + 1) < x);
      @*/
    public static /*@ pure code_java_math @*/ boolean isLast(int x) {
        if (x + 1 < x) return true;
        return false;
    }
}
