/** Arrow arms and yield. */
public class SwitchExpressions {
    /*@ public normal_behavior
      @   {|
      @     requires kind == 0 || kind == 1;
      @     ensures \result == 2;
      @   also
      @     requires kind != 0 && kind != 1;
      @     ensures \result == kind % 5 * 2;
      @   |}
      @*/
    public static /*@ pure @*/ int legs(int kind) {
        return switch (kind) {
            case 0, 1 -> 2;
            case 2 -> 4;
            default -> {
                int pairs = kind % 5;
                yield pairs * 2;
            }
        };
    }

    /*@ public normal_behavior
      @   {|
      @     requires c == 'a' || c == 'b';
      @     ensures \result == 1;
      @   also
      @     requires c != 'a' && c != 'b';
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int colons(char c) {
        return switch (c) {
            case 'a':
            case 'b':
                yield 1;
            default:
                yield 0;
        };
    }

    /*@ public normal_behavior
      @   {|
      @     requires k == 1;
      @     ensures \result == 5;
      @   also
      @     requires k != 1 && k != 2;
      @     ensures \result == -1;
      @   |}
      @ also
      @ public exceptional_behavior
      @   requires k == 2;
      @   signals_only IllegalArgumentException;
      @*/
    public static /*@ pure @*/ int statement(int k) {
        int r = 0;
        switch (k) {
            case 1 -> r = 5;
            case 2 -> throw new IllegalArgumentException();
            default -> r--;
        }
        return r;
    }
}
