import java.util.ArrayList;
import java.util.List;
import java.util.Stack;

/** Updates of a collection whose class is known, and of one whose class is not. */
public class CollectionUpdates {
    private final ArrayList<String> names = new ArrayList<>();

    public static int local(String s) {
        List<String> list = new ArrayList<>();
        list.add(s);
        return list.size();
    }

    public void add(String name) {
        names.add(name);
    }

    public static void addToAny(List<String> list, String s) {
        list.add(s);
    }

    public static int top(Stack<Integer> stack) {
        return stack.isEmpty() ? 0 : stack.peek();
    }
}
