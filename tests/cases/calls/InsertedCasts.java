import java.util.ArrayList;
import java.util.List;

/** The casts that javac inserts for generics fail once an unchecked operation has mistyped a value. */
@SuppressWarnings({"unchecked", "rawtypes"})
public class InsertedCasts {
    static final class Box<T> {
        T item;
        T[] items = (T[]) new Object[1];

        /*@ normal_behavior
          @   ensures this.item == item;
          @   ensures \fresh(items) && items.length == 1 && items[0] == null;
          @*/
        /*@ pure @*/ Box(T item) {
            this.item = item;
        }
    }

    static final class Rank implements Comparable<Rank> {
        /*@ spec_public @*/ int n;

        /*@ also
          @ public normal_behavior
          @   ensures \result == other.n;
          @*/
        public /*@ pure @*/ int compareTo(Rank other) {
            return other.n;
        }
    }

    /*@ normal_behavior
      @   ensures \result == o;
      @*/
    static /*@ pure @*/ <T> T as(Object o) {
        return (T) o;
    }

    /*@ normal_behavior
      @   ensures \result == all;
      @*/
    @SafeVarargs
    static /*@ pure @*/ <T> T[] pack(T... all) {
        return all;
    }

    /*@ normal_behavior
      @   ensures \fresh(\result) && \result.length == 2 && \result[0] == a && \result[1] == b;
      @*/
    static /*@ pure @*/ <T> T[] pair(T a, T b) {
        return pack(a, b);
    }

    // status: exact
    /*@ normal_behavior
      @   ensures \result == ((String) (Object) box.item).length();
      @*/
    static /*@ pure @*/ int trusted(Box<String> box) {
        return box.item.length();
    }

    // status: exact
    /*@ normal_behavior
      @   requires (Object) box.items instanceof String[];
      @   ensures \result == ((String[]) (Object) box.items).length;
      @ also
      @ exceptional_behavior
      @   requires !((Object) box.items instanceof String[]);
      @   signals_only ClassCastException;
      @*/
    static /*@ pure @*/ int genericArray(Box<String> box) {
        return box.items.length;
    }

    // status: exact
    /*@ normal_behavior
      @   requires o instanceof String;
      @   ensures \result == o;
      @ also
      @ exceptional_behavior
      @   requires !(o instanceof String);
      @   signals_only ClassCastException;
      @*/
    static /*@ pure @*/ String throughAHelper(Object o) {
        return as(o);
    }

    // status: exact
    /*@ exceptional_behavior
      @   assignable box.item;
      @   signals_only ClassCastException;
      @   signals (ClassCastException e) (Object) box.item instanceof Integer
      @       && ((Integer) (Object) box.item).intValue() == 1;
      @*/
    static int throughARawAlias(Box<String> box) {
        Box raw = box;
        raw.item = 1;
        return box.item.length();
    }

    /*@ behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static int intoATrustingCallee(Box<String> box) {
        ((Box) box).item = 1;
        return trusted(box);
    }

    /*@ behavior
      @   ensures \result >= 0;
      @   signals_only NullPointerException, ClassCastException;
      @*/
    static /*@ pure @*/ int throughARawList() {
        ArrayList<String> names = new ArrayList<>();
        ((List) names).add(1);
        return names.get(0).length();
    }

    // status: exact
    /*@ exceptional_behavior
      @   signals_only ClassCastException;
      @*/
    static /*@ pure @*/ String[] genericVarargs(String s) {
        return pair(s, s);
    }

    // status: exact
    /*@ normal_behavior
      @   requires o instanceof Rank;
      @   ensures \result == ((Rank) o).n;
      @ also
      @ exceptional_behavior
      @   requires !(o instanceof Rank);
      @   signals_only ClassCastException;
      @*/
    static /*@ pure @*/ int inABridge(Object o) {
        Comparable rank = new Rank();
        return rank.compareTo(o);
    }

    /*@ behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static boolean notCastAtAll() {
        return InsertedCasts.<String>as(1) instanceof String;
    }

    /*@ normal_behavior
      @   ensures \result == items;
      @*/
    static /*@ pure @*/ <T> T[] gathered(T... items) {
        return items;
    }

    // status: partial
    /*@ normal_behavior
      @   requires o instanceof String;
      @   assignable \nothing;
      @   ensures \result == 2;
      @ also
      @ behavior
      @   requires !(o instanceof String);
      @   assignable \everything;
      @   ensures \result == 2;
      @   signals_only RuntimeException;
      @*/
    static int asAnArgument(Object o) {
        return gathered("s", InsertedCasts.<String>as(o)).length;
    }
}
