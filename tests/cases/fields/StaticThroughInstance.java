/** A static field is one location, however it is reached. */
public class StaticThroughInstance {
    static int total;

    static void both(StaticThroughInstance a, StaticThroughInstance b) {
        a.total = 1;
        b.total = 2;
    }

    static int throughNull(/*@ nullable @*/ StaticThroughInstance a) {
        return a.total;
    }
}
