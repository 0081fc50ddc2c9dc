import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A lookup may call the comparator of a collection, or `equals` of what it holds. */
public class HooksOfElements {
    static /*@ spec_public @*/ int calls;

    static class Counting implements Comparator<String> {
        /*@ also
          @ public normal_behavior
          @   assignable calls;
          @   ensures calls == \java_math(\old(calls) + 1);
          @   ensures \result == 0;
          @*/
        @Override
        public /*@ code_java_math @*/ int compare(String a, String b) {
            calls++;
            return 0;
        }
    }

    /*@ behavior
      @   assignable \everything;
      @   ensures \result == calls;
      @   signals_only RuntimeException;
      @*/
    static int sorted(TreeMap<String, String> map) {
        calls = 0;
        map.containsKey("a");
        return calls;
    }

    // `Counting` takes no numbers.
    /*@ behavior
      @   ensures \result == set.contains(n);
      @   signals_only ClassCastException;
      @*/
    static /*@ pure @*/ boolean numbered(Set<Integer> set, Integer n) {
        return set.contains(n);
    }

    /*@ normal_behavior
      @   ensures \result == map.size();
      @*/
    static /*@ pure @*/ int size(Map<String, String> map) {
        return map.size();
    }

    /*@ normal_behavior
      @   ensures \result == map.containsKey("a");
      @*/
    static /*@ pure @*/ boolean hashed(HashMap<String, String> map) {
        return map.containsKey("a");
    }

    /*@ normal_behavior
      @   ensures \result == list.contains("a");
      @*/
    static /*@ pure @*/ boolean listed(List<String> list) {
        return list.contains("a");
    }
}
