import java.util.HashMap;
import java.util.Map;
import java.util.Set;

/** The queries of Map and Set. */
public class MapQueries {
    public static boolean knows(Map<String, Integer> ages, String name) {
        return ages.containsKey(name);
    }

    public static int age(HashMap<String, Integer> ages, String name) {
        Integer age = ages.get(name);
        return age == null ? -1 : age;
    }

    public static boolean isNew(Set<Integer> seen, int x) {
        return !seen.contains(x);
    }
}
