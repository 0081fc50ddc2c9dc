/** A break leaves the nearest switch, and the selector is evaluated once. */
public class NestedSwitch {
    private /*@ spec_public @*/ int next;

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires row == 0;
      @     {|
      @       requires column == 0;
      @       ensures \result == 11;
      @     also
      @       requires column != 0;
      @       ensures \result == 12;
      @     |}
      @   also
      @     requires row == 1;
      @     ensures \result == 3;
      @   also
      @     requires row != 0 && row != 1;
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int table(int row, int column) {
        int r = 0;
        switch (row) {
            case 0:
                switch (column) {
                    case 0: r = 1; break;
                    default: r = 2;
                }
                r += 10;
                break;
            case 1: r = 3;
        }
        return r;
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires next == 0;
      @     assignable next;
      @     ensures next == \old(next) + 1;
      @     ensures \result == 5;
      @   also
      @     requires next == 1;
      @     assignable next;
      @     ensures next == \old(next) + 1;
      @     ensures \result == 6;
      @   also
      @     requires next != 0 && next != 1;
      @     assignable next;
      @     ensures next == \java_math(\old(next) + 1);
      @     ensures \result == 7;
      @   |}
      @*/
    public /*@ code_java_math @*/ int take() {
        switch (next++) {
            case 0: return 5;
            case 1: return 6;
            default: return 7;
        }
    }
}
