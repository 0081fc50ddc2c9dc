import java.util.List;
import java.util.Map;

/** A query of a collection may throw, so its value is no name for the whole contract. */
public class CallThatMayThrow {
    int x;
    int y;

    int choose(Map<String, Integer> map, int n, String s, char c) {
        int d;
        if (map.containsKey(s.concat(c + s))) d = x;
        else d = n;
        x = d;
        return x;
    }

    boolean has(List<Integer> list) {
        return list.contains(y);
    }

    /** What holds after the call returns does not hold where it throws. */
    void afterWrite(List<Integer> list) {
        y--;
        if (has(list)) return;
        x = 1;
    }
}
