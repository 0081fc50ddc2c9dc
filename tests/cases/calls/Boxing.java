/** Unboxing null throws, and two boxes of one value need not be one object. */
public class Boxing {
    /*@ public normal_behavior
      @   ensures \result.intValue() == x;
      @*/
    public static /*@ pure @*/ Integer box(int x) {
        return x;
    }

    /*@ public normal_behavior
      @   requires x != null;
      @   ensures \result == x.intValue();
      @ also
      @ public exceptional_behavior
      @   requires x == null;
      @   signals_only NullPointerException;
      @*/
    public static /*@ pure @*/ int unbox(/*@@ nullable @*/ Integer x) {
        return x;
    }

    /*@ public normal_behavior
      @   ensures \result == x;
      @*/
    public static /*@ pure @*/ int roundTrip(int x) {
        Integer boxed = x;
        return boxed;
    }

    /*@ public normal_behavior
      @   assignable \nothing;
      @*/
    public static /*@ pure @*/ boolean sameBox(int x) {
        Integer a = x;
        Integer b = x;
        return a == b;
    }

    /*@ public normal_behavior
      @   ensures \result == (a.intValue() == b);
      @*/
    public static /*@ pure @*/ boolean sameValue(Integer a, int b) {
        return a == b;
    }

    /*@ public normal_behavior
      @   {|
      @     requires p && x != null;
      @     ensures \result.intValue() == x.intValue();
      @   also
      @     requires !p;
      @     ensures \result.intValue() == 0;
      @   |}
      @ also
      @ public exceptional_behavior
      @   requires p && x == null;
      @   signals_only NullPointerException;
      @*/
    public static /*@ pure @*/ Integer unboxedByConditional(boolean p, /*@@ nullable @*/ Integer x) {
        return p ? x : 0;
    }

    /*@ public normal_behavior
      @   ensures !\result;
      @*/
    public static /*@ pure @*/ boolean otherBox(int x) {
        return Long.valueOf(x).equals(x);
    }
}
