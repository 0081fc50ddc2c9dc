/** A new object is none of the old ones, and writes to it are in no frame. */
public class Allocation {
    public int x;

    /*@ public normal_behavior
      @   ensures \fresh(\result) && \result.x == x;
      @*/
    public static /*@ pure @*/ Allocation at(int x) {
        Allocation made = new Allocation();
        made.x = x;
        return made;
    }

    /*@ public normal_behavior
      @   ensures !\result;
      @*/
    public static /*@ pure @*/ boolean isOld(Allocation old) {
        return new Allocation() == old;
    }

    /*@ public normal_behavior
      @   ensures \result == old.x;
      @*/
    public static /*@ pure @*/ int scratch(Allocation old) {
        Allocation made = new Allocation();
        made.x = 5;
        return old.x;
    }

    /*@ public normal_behavior
      @   ensures !\result;
      @*/
    public static /*@ pure @*/ boolean twins() {
        return new Allocation() == new Allocation();
    }
}
