/** Null is an instance of nothing, and may be cast to anything. */
public class InstanceOf {
    /*@ public normal_behavior
      @   ensures \result == (o instanceof String);
      @*/
    public static /*@ pure @*/ boolean isText(/*@@ nullable @*/ Object o) {
        return o instanceof String;
    }

    /*@ public normal_behavior
      @   requires o == null || o instanceof String;
      @   ensures \result == o;
      @ also
      @ public exceptional_behavior
      @   requires o != null && !(o instanceof String);
      @   signals_only ClassCastException;
      @*/
    public static /*@ pure nullable @*/ String cast(/*@@ nullable @*/ Object o) {
        return (String) o;
    }

    /*@ public normal_behavior
      @   {|
      @     requires o instanceof int[];
      @     ensures \result == ((int[]) o).length;
      @   also
      @     requires !(o instanceof int[]);
      @     ensures \result == -1;
      @   |}
      @*/
    public static /*@ pure @*/ int guardedCast(Object o) {
        return o instanceof int[] ? ((int[]) o).length : -1;
    }

    /*@ public normal_behavior
      @   ensures !\result;
      @*/
    public static /*@ pure @*/ boolean both(Object o) {
        return o instanceof String && o instanceof Integer;
    }

    /*@ public normal_behavior
      @   requires o instanceof Integer;
      @   ensures \result == ((Integer) o).intValue();
      @ also
      @ public exceptional_behavior
      @   requires !(o instanceof Integer);
      @   signals_only ClassCastException;
      @*/
    public static /*@ pure @*/ int unboxingCast(Object o) {
        return (int) o;
    }
}
