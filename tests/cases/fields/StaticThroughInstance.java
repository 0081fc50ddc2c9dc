/** A static field is one location, however it is reached. */
public class StaticThroughInstance {
    static int total;

    /*@ normal_behavior
      @   assignable total;
      @   ensures total == 2;
      @*/
    static void both(StaticThroughInstance a, StaticThroughInstance b) {
        a.total = 1;
        b.total = 2;
    }

    /*@ normal_behavior
      @   ensures \result == total;
      @*/
    static /*@ pure @*/ int throughNull(/*@@ nullable @*/ StaticThroughInstance a) {
        return a.total;
    }
}
