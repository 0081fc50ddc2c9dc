import java.util.LinkedHashMap;
import java.util.Map;

/** In an access-ordered map, `get` moves the entry, and that ends a loop over the map with an exception. */
public class AccessOrder {
    /*@ behavior
      @   assignable \everything;
      @   ensures \fresh(\result) && \result instanceof LinkedHashMap;
      @   signals_only RuntimeException;
      @*/
    static Map<String, String> recent() {
        return new LinkedHashMap<>(16, 0.75f, true);
    }

    /*@ behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static void touch(LinkedHashMap<String, String> map, String key) {
        map.get(key);
    }

    /*@ normal_behavior
      @   ensures \result == map.containsKey(key);
      @*/
    static /*@ pure @*/ boolean has(LinkedHashMap<String, String> map, String key) {
        return map.containsKey(key);
    }
}
