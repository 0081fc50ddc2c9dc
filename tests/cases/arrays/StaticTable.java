/** The elements of a final array are not constants. */
public class StaticTable {
    public static final int[] LIMITS = {10, 20};

    /*@ public normal_behavior
      @   requires LIMITS.length > 0;
      @   ensures \result == LIMITS[0];
      @ also
      @ public exceptional_behavior
      @   requires LIMITS.length == 0;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static /*@ pure @*/ int first() {
        return LIMITS[0];
    }

    /*@ public normal_behavior
      @   requires other.length > 0 && LIMITS.length > 0;
      @   assignable other[0];
      @   ensures other[0] == 99;
      @   ensures \result == (LIMITS == other ? 99 : \old(LIMITS[0]));
      @ also
      @ public exceptional_behavior
      @   {|
      @     requires other.length > 0 && LIMITS.length == 0;
      @     assignable other[0];
      @     signals_only ArrayIndexOutOfBoundsException;
      @     signals (ArrayIndexOutOfBoundsException e) other[0] == 99;
      @   also
      @     requires other.length == 0;
      @     assignable \nothing;
      @     signals_only ArrayIndexOutOfBoundsException;
      @   |}
      @*/
    public static int afterWrite(int[] other) {
        other[0] = 99;
        return LIMITS[0];
    }
}
