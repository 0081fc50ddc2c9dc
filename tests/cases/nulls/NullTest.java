/** A parameter that is compared with null is nullable. */
public class NullTest {
    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires s == null;
      @     ensures \result == 0;
      @   also
      @     requires s != null;
      @     ensures \result == s.length();
      @   |}
      @*/
    public static /*@ pure @*/ int length(/*@ nullable @*/ String s) {
        return s == null ? 0 : s.length();
    }

    /*@ public normal_behavior
      @   {|
      @     requires s != null;
      @     ensures \result == s;
      @   also
      @     requires s == null;
      @     ensures \result == otherwise;
      @   |}
      @*/
    public static /*@ pure @*/ String orElse(/*@ nullable @*/ String s, String otherwise) {
        return s != null ? s : otherwise;
    }

    /*@ public normal_behavior
      @   {|
      @     requires a == null;
      @     ensures \result == -1;
      @   also
      @     requires a != null;
      @     ensures \result == a.length;
      @   |}
      @*/
    public static /*@ pure @*/ int size(int/*@ nullable @*/[] a) {
        return a == null ? -1 : a.length;
    }
}
