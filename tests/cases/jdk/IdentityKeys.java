import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** A map or a set may go by identity, and a computed string or box is known only up to `equals`. */
public class IdentityKeys {
    /*@ behavior
      @   signals_only ClassCastException;
      @*/
    static /*@ pure @*/ boolean joined(Map<String, String> map) {
        String a = "a";
        return map.containsKey(a + "b") == map.containsKey("ab");
    }

    /*@ behavior
      @   ensures \result == set.contains(item);
      @   signals_only ClassCastException;
      @*/
    static /*@ pure @*/ boolean has(Set<String> set, String item) {
        return set.contains(item);
    }

    /*@ behavior
      @   signals_only ClassCastException;
      @*/
    static /*@ pure @*/ boolean throughCallee(Set<String> set, String item) {
        return has(set, item + "");
    }

    /*@ behavior
      @   assignable \everything;
      @   ensures \result ==> set.size() > 0;
      @   signals_only RuntimeException;
      @*/
    static boolean added(Set<Integer> set, int n) {
        Integer box = n;
        set.add(box);
        return set.contains(box);
    }

    /*@ behavior
      @   signals_only ClassCastException;
      @*/
    static /*@ pure @*/ boolean sameDefault(Map<String, Object> map, int n) {
        return map.getOrDefault("a", n) == map.getOrDefault("a", n);
    }

    /*@ normal_behavior
      @   ensures \result == map.containsKey(a.concat("b"));
      @*/
    static /*@ pure @*/ boolean hashed(HashMap<String, String> map, String a) {
        return map.containsKey(a + "b");
    }
}
