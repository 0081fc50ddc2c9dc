/** A local builder leaves no trace; a given one is in the frame. */
public class StringBuilders {
    /*@ public normal_behavior
      @   ensures \result.equals("[".concat(s).concat("]"));
      @*/
    public static /*@ pure @*/ String bracket(String s) {
        return new StringBuilder().append('[').append(s).append(']').toString();
    }

    /*@ public normal_behavior
      @   {|
      @     requires out.length() > 0;
      @     assignable out.*;
      @     ensures out.toString().equals(\old(out.toString()).concat(", "));
      @   also
      @     requires out.length() == 0;
      @     assignable \nothing;
      @   |}
      @*/
    public static void separate(StringBuilder out) {
        if (out.length() > 0) out.append(", ");
    }

    /*@ public normal_behavior
      @   assignable a.*, b.*;
      @   ensures a != b ==> a.toString().equals(\old(a.toString().substring(0, 0)));
      @   ensures b.toString().equals((b == a ? \old(a.toString().substring(0, 0))
      @       : \old(b.toString()))
      @       .concat("x"));
      @   ensures a == b ? \result.equals(\old(a.toString().substring(0, 0)).concat("x"))
      @       : \result.equals(\old(a.toString().substring(0, 0)));
      @*/
    public static String aliased(StringBuilder a, StringBuilder b) {
        a.setLength(0);
        b.append('x');
        return a.toString();
    }
}
