/** A new object is none of the old ones, and writes to it are in no frame. */
public class Allocation {
    public int x;

    public static Allocation at(int x) {
        Allocation made = new Allocation();
        made.x = x;
        return made;
    }

    public static boolean isOld(Allocation old) {
        return new Allocation() == old;
    }

    public static int scratch(Allocation old) {
        Allocation made = new Allocation();
        made.x = 5;
        return old.x;
    }

    public static boolean twins() {
        return new Allocation() == new Allocation();
    }
}
