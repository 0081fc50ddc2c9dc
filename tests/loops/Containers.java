import java.util.List;

/** Loops inside small classes, over fields, objects and lists. */
public class Containers {
    public static class Item {
        public int price;
        public boolean sold;
    }

    private /*@ spec_public @*/ int[] data = new int[10];
    private /*@ spec_public @*/ int size;

    /*@ public normal_behavior
      @   requires size <= data.length || (\exists int k; 0 <= k && k < data.length; data[k] == x);
      @   ensures \result == (size > data.length
      @       || (\exists int k; 0 <= k && k < size; data[k] == x));
      @ also
      @ public exceptional_behavior
      @   requires size > data.length;
      @   requires (\forall int k; 0 <= k && k < data.length; data[k] != x);
      @   signals_only ArrayIndexOutOfBoundsException;
      @*/
    public /*@ pure @*/ boolean has(int x) {
        //@ loop_invariant i >= 0 && (i <= size || i == 0);
        //@ loop_invariant i <= data.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < i; data[k] != x);
        //@ decreases size - i;
        for (int i = 0; i < size; i++) {
            if (data[i] == x) return true;
        }
        return false;
    }

    /*@ public normal_behavior
      @   assignable data[*], size;
      @   ensures size == 0;
      @   ensures (\forall int k; 0 <= k && k < data.length; data[k] == 0);
      @*/
    public void clear() {
        //@ loop_invariant 0 <= i && i <= data.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < data.length;
        //@     data[k] == (k < i ? 0 : \old(data[k])));
        //@ decreases data.length - i;
        for (int i = 0; i < data.length; i++) data[i] = 0;
        size = 0;
    }

    /*@ public normal_behavior
      @   requires 0 <= index && index < size && size <= data.length;
      @   assignable data[index .. size - 2], size;
      @   ensures size == \old(size) - 1;
      @   ensures (\forall int k; index <= k && k < \old(size) - 1; data[k] == \old(data[k + 1]));
      @ also
      @ public exceptional_behavior
      @   requires index < 0 || index >= size || size > data.length;
      @   assignable \nothing;
      @   signals_only IndexOutOfBoundsException;
      @*/
    public void removeAt(int index) {
        if (index < 0 || index >= size || size > data.length) throw new IndexOutOfBoundsException();
        //@ loop_invariant index <= i && i < size;
        //@ loop_invariant (\forall int k; 0 <= k && k < data.length;
        //@     data[k] == (index <= k && k < i ? \old(data[k + 1]) : \old(data[k])));
        //@ decreases size - i - 1;
        for (int i = index; i < size - 1; i++) data[i] = data[i + 1];
        size--;
    }

    /*@ public normal_behavior
      @   requires (\forall int k; 0 <= k && k < items.length; items[k] != null);
      @   ensures \result == \java_math((\sum int k; 0 <= k && k < items.length && items[k].sold;
      @       items[k].price));
      @ also
      @ public exceptional_behavior
      @   requires (\exists int k; 0 <= k && k < items.length; items[k] == null);
      @   signals_only NullPointerException;
      @*/
    public static /*@ pure code_java_math @*/ int takings(Item[] items) {
        int takings = 0;
        //@ loop_invariant 0 <= \count && \count <= items.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; items[k] != null);
        //@ loop_invariant takings == \java_math((\sum int k; 0 <= k && k < \count && items[k].sold;
        //@     items[k].price));
        for (/*@ nullable @*/ Item item : items) {
            if (item.sold) takings += item.price;
        }
        return takings;
    }

    /*@ public normal_behavior
      @   requires (\forall int k; 0 <= k && k < items.length; items[k] != null);
      @   assignable \everything;
      @ also
      @ public exceptional_behavior
      @   requires (\exists int k; 0 <= k && k < items.length; items[k] == null);
      @   assignable \everything;
      @   signals_only NullPointerException;
      @*/
    public static void sellAll(Item[] items) {
        //@ loop_invariant 0 <= \count && \count <= items.length;
        //@ loop_invariant (\forall int k; 0 <= k && k < \count; \old(items[k]) != null);
        for (/*@ nullable @*/ Item item : items) item.sold = true;
    }

    /*@ public normal_behavior
      @   {|
      @     requires (\exists int k; 0 <= k && k < words.size(); word.equals(words.get(k)));
      @     ensures 0 <= \result && \result < words.size() && word.equals(words.get(\result));
      @     ensures (\forall int k; 0 <= k && k < \result; !word.equals(words.get(k)));
      @   also
      @     requires (\forall int k; 0 <= k && k < words.size(); !word.equals(words.get(k)));
      @     ensures \result == -1;
      @   |}
      @*/
    public static /*@ pure @*/ int position(List<String> words, String word) {
        //@ loop_invariant 0 <= i && i <= words.size();
        //@ loop_invariant (\forall int k; 0 <= k && k < i; !word.equals(words.get(k)));
        //@ decreases words.size() - i;
        for (int i = 0; i < words.size(); i++) {
            if (word.equals(words.get(i))) return i;
        }
        return -1;
    }
}
