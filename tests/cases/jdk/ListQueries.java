import java.util.List;

/** The queries of List. */
public class ListQueries {
    /*@ public normal_behavior
      @   {|
      @     requires list.isEmpty();
      @     ensures \result == "";
      @   also
      @     requires !list.isEmpty();
      @     ensures \result == list.get(0);
      @   |}
      @*/
    public static /*@ pure nullable @*/ String first(List<String> list) {
        return list.isEmpty() ? "" : list.get(0);
    }

    /*@ public normal_behavior
      @   requires 0 <= i && i < list.size();
      @   ensures \result == list.get(i);
      @ also
      @ public exceptional_behavior
      @   requires i < 0 || i >= list.size();
      @   signals_only IndexOutOfBoundsException;
      @*/
    public static /*@ pure nullable @*/ <T> T at(List<T> list, int i) {
        return list.get(i);
    }

    /*@ public normal_behavior
      @   ensures \result == list.contains(s);
      @*/
    public static /*@ pure @*/ boolean has(List<String> list, String s) {
        return list.contains(s);
    }

    /*@ public behavior
      @   assignable \everything;
      @   ensures \result == (list.size() == \old(list.size()));
      @   signals_only RuntimeException;
      @*/
    public static boolean sizeSurvives(List<String> list, Runnable task) {
        int before = list.size();
        task.run();
        return list.size() == before;
    }
}
