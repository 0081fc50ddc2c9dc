import java.util.ArrayList;
import java.util.List;
import java.util.Stack;

/** Updates of a collection whose class is known, and of one whose class is not. */
public class CollectionUpdates {
    private final /*@ spec_public @*/ ArrayList<String> names = new ArrayList<>();

    /*@ public normal_behavior
      @   ensures \result >= 0;
      @*/
    public static /*@ pure @*/ int local(String s) {
        List<String> list = new ArrayList<>();
        list.add(s);
        return list.size();
    }

    /*@ public normal_behavior
      @   assignable names.*;
      @   ensures names.size() == \old(names.size()) + 1;
      @   ensures names.get(\old(names.size())) == name;
      @*/
    public void add(String name) {
        names.add(name);
    }

    /*@ public behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    public static void addToAny(List<String> list, String s) {
        list.add(s);
    }

    /*@ public normal_behavior
      @   {|
      @     requires stack.isEmpty();
      @     ensures \result == 0;
      @   also
      @     requires !stack.isEmpty() && stack.get(stack.size() - 1) != null;
      @     ensures \result == ((Integer) stack.get(stack.size() - 1)).intValue();
      @   |}
      @ also
      @ public exceptional_behavior
      @   requires !stack.isEmpty() && stack.get(stack.size() - 1) == null;
      @   signals_only NullPointerException;
      @*/
    public static /*@ pure @*/ int top(Stack<Integer> stack) {
        return stack.isEmpty() ? 0 : stack.peek();
    }
}
