/** Constants keep their names, and private ones become visible to the contract. */
public class Constants {
    public static final int ADULT = 18;
    private static final /*@ spec_public @*/ int SENIOR = ADULT * 3 + 11;
    private static final boolean DEBUG = false;

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires age < ADULT;
      @     ensures \result == 0;
      @   also
      @     requires ADULT <= age && age < SENIOR;
      @     ensures \result == 1;
      @   also
      @     requires age >= SENIOR;
      @     ensures \result == 2;
      @   |}
      @*/
    public static /*@ pure @*/ int band(int age) {
        if (age < ADULT) return 0;
        return age < SENIOR ? 1 : 2;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == x;
      @*/
    public static /*@ pure @*/ int traced(int x) {
        if (DEBUG) return -1;
        return x;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == (x == Integer.MAX_VALUE);
      @*/
    public static /*@ pure @*/ boolean isLargest(int x) {
        return x == Integer.MAX_VALUE;
    }
}
