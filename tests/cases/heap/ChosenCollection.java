import java.util.ArrayList;
import java.util.HashMap;

/** A write through an alias, or to an element that an input chooses, reaches a new collection. */
public class ChosenCollection {
    ArrayList<String> log = new ArrayList<>();

    /*@ normal_behavior
      @   requires 0 <= i && i < 2;
      @   ensures \result >= 0;
      @ also
      @ exceptional_behavior
      @   requires i < 0 || i >= 2;
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    @SuppressWarnings({"unchecked", "rawtypes"})
    static /*@ pure @*/ int byIndex(int i) {
        ArrayList<String>[] lists = new ArrayList[] {new ArrayList<String>(), new ArrayList<String>()};
        lists[i].add("s");
        return lists[0].size();
    }

    /*@ normal_behavior
      @   assignable a.log, b.log.*;
      @   ensures \fresh(a.log);
      @*/
    static boolean byAlias(ChosenCollection a, ChosenCollection b) {
        a.log = new ArrayList<>();
        b.log.add("x");
        return a.log.isEmpty();
    }

    /*@ exceptional_behavior
      @   requires slot.length == 0;
      @   assignable \nothing;
      @   signals_only ArrayIndexOutOfBoundsException;
      @ also
      @ behavior
      @   requires slot.length > 0;
      @   assignable \everything;
      @   ensures first || (slot.length > 1 && \old(slot[1]) != null);
      @   ensures \fresh(slot[0]) && \result >= 0;
      @   signals_only NullPointerException, ArrayIndexOutOfBoundsException, ArrayStoreException;
      @*/
    static int byStoredChoice(boolean first, HashMap<String, String>[] slot) {
        HashMap<String, String> a = new HashMap<>();
        slot[0] = a;
        slot[first ? 0 : 1].put("k", "v");
        return a.size();
    }

    /*@ normal_behavior
      @   ensures \result == 0;
      @*/
    static /*@ pure @*/ int apart() {
        ArrayList<String> a = new ArrayList<>(), b = new ArrayList<>();
        b.add("x");
        return a.size();
    }
}
