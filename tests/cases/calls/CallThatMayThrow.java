import java.util.List;
import java.util.Map;

/** A query of a collection may throw, so its value is no name for the whole contract. */
public class CallThatMayThrow {
    int x;
    int y;

    /*@ behavior
      @   assignable x;
      @   ensures x == (\old(map.containsKey(Integer.valueOf(s.concat(String.valueOf(c).concat(s))
      @       .length())))
      @       ? \old(x)
      @       : n);
      @   ensures \result == (\old(map.containsKey(Integer.valueOf(s
      @       .concat(String.valueOf(c).concat(s)).length())))
      @       ? \old(x)
      @       : n);
      @   signals_only ClassCastException;
      @   signals (ClassCastException e) x == \old(x);
      @*/
    int choose(Map<Integer, Integer> map, int n, String s, char c) {
        int d;
        if (map.containsKey(s.concat(c + s).length())) d = x;
        else d = n;
        x = d;
        return x;
    }

    /*@ normal_behavior
      @   ensures \result == list.contains(Integer.valueOf(y));
      @*/
    /*@ pure @*/ boolean has(List<Integer> list) {
        return list.contains(y);
    }

    /** What holds after the call returns does not hold where it throws. */
    /*@ normal_behavior
      @   assignable y, x;
      @   ensures y == \java_math(\old(y) - 1);
      @   ensures (x == \old(x) && list.contains(Integer.valueOf(\java_math(\old(y) - 1))))
      @       || x == 1;
      @*/
    /*@ code_java_math @*/ void afterWrite(List<Integer> list) {
        y--;
        if (has(list)) return;
        x = 1;
    }
}
