import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The queries of Map and Set. */
public class MapQueries {
    /*@ public behavior
      @   ensures \result == ages.containsKey(name);
      @   signals_only ClassCastException;
      @*/
    public static /*@ pure @*/ boolean knows(Map<String, Integer> ages, String name) {
        return ages.containsKey(name);
    }

    /*@ public normal_behavior
      @   {|
      @     requires ages.get(name) == null;
      @     ensures \result == -1;
      @   also
      @     requires ages.get(name) != null;
      @     ensures \result == ((Integer) ages.get(name)).intValue();
      @   |}
      @*/
    public static /*@ pure @*/ int age(HashMap<String, Integer> ages, String name) {
        /*@ nullable @*/ Integer age = ages.get(name);
        return age == null ? -1 : age;
    }

    /*@ public behavior
      @   ensures \result == !seen.contains(Integer.valueOf(x));
      @   signals_only ClassCastException;
      @*/
    public static /*@ pure @*/ boolean isNew(Set<Integer> seen, int x) {
        return !seen.contains(x);
    }
}
