/** The default arm needs a precondition of its own. */
public class DefaultArm {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires size == 1;
      @     ensures \result == 3;
      @   also
      @     requires size == 2;
      @     ensures \result == 5;
      @   also
      @     requires size != 1 && size != 2;
      @     ensures \result == 9;
      @   |}
      @*/
    public static /*@ pure @*/ int price(int size) {
        switch (size) {
            case 1: return 3;
            case 2: return 5;
            default: return 9;
        }
    }
}
