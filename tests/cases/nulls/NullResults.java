/** Results, fields and locals that are given null. */
public class NullResults {
    private /*@ spec_public nullable @*/ String label = "";

    /*@ public normal_behavior
      @   {|
      @     requires code == 0;
      @     ensures \result == "zero";
      @   also
      @     requires code != 0;
      @     ensures \result == null;
      @   |}
      @*/
    public static /*@ pure nullable @*/ String nameOf(int code) {
        if (code == 0) return "zero";
        return null;
    }

    /*@ public normal_behavior
      @   assignable label;
      @   ensures label == null;
      @*/
    public void clear() {
        label = null;
    }

    /*@ public normal_behavior
      @   requires label != null;
      @   ensures \result == label.length();
      @ also
      @ public exceptional_behavior
      @   requires label == null;
      @   signals_only NullPointerException;
      @*/
    public /*@ pure @*/ int labelLength() {
        return label.length();
    }

    /*@ public normal_behavior
      @   requires p;
      @   ensures \result == 3;
      @ also
      @ public exceptional_behavior
      @   requires !p;
      @   signals_only NullPointerException;
      @*/
    public static /*@ pure @*/ int local(boolean p) {
        /*@ nullable @*/ String s = null;
        if (p) s = "abc";
        return s.length();
    }
}
