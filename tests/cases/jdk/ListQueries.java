import java.util.List;

/** The queries of List. */
public class ListQueries {
    public static String first(List<String> list) {
        return list.isEmpty() ? "" : list.get(0);
    }

    public static <T> T at(List<T> list, int i) {
        return list.get(i);
    }

    public static boolean has(List<String> list, String s) {
        return list.contains(s);
    }

    public static boolean sizeSurvives(List<String> list, Runnable task) {
        int before = list.size();
        task.run();
        return list.size() == before;
    }
}
