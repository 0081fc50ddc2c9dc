/** A pattern variable is in scope where the test has succeeded. */
public class Patterns {
    /*@ public normal_behavior
      @   {|
      @     requires o instanceof String && !((String) o).isEmpty();
      @     ensures \result == ((String) o).length();
      @   also
      @     requires !(o instanceof String) || ((String) o).isEmpty();
      @     ensures \result == 0;
      @   |}
      @*/
    public static /*@ pure @*/ int length(Object o) {
        if (o instanceof String s && !s.isEmpty()) return s.length();
        return 0;
    }

    /*@ public normal_behavior
      @   {|
      @     requires !(o instanceof Integer);
      @     ensures \result == -1;
      @   also
      @     requires o instanceof Integer;
      @     ensures \result == ((Integer) o).intValue();
      @   |}
      @*/
    public static /*@ pure @*/ int afterReturn(Object o) {
        if (!(o instanceof Integer i)) return -1;
        return i;
    }
}
