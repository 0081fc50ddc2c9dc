/** An array of objects may be one of a narrower type. */
public class ArrayStore {
    /*@ public normal_behavior
      @   requires a.length > 0 && \typeof(v) <: \elemtype(\typeof(a));
      @   assignable a[0];
      @   ensures a[0] == v;
      @ also
      @ public exceptional_behavior
      @   {|
      @     requires a.length > 0 && !(\typeof(v) <: \elemtype(\typeof(a)));
      @     assignable \nothing;
      @     signals_only ArrayStoreException;
      @   also
      @     requires a.length == 0;
      @     assignable \nothing;
      @     signals_only ArrayIndexOutOfBoundsException;
      @   |}
      @*/
    public static void put(Object[] a, Object v) {
        a[0] = v;
    }

    /*@ public normal_behavior
      @   requires a.length > 0;
      @   assignable a[0];
      @   ensures a[0] == v;
      @ also
      @ public exceptional_behavior
      @   requires a.length == 0;
      @   assignable \nothing;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public static void putString(String[] a, String v) {
        a[0] = v;
    }

    /*@ public exceptional_behavior
      @   signals_only ArrayStoreException;
      @*/
    public static /*@ pure @*/ void alwaysFails() {
        Object[] a = new String[1];
        a[0] = new Object();
    }
}
