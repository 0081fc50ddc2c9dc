/** An array in a field. */
public class BoundedStack {
    private final /*@ spec_public @*/ int[] items = new int[8];
    private /*@ spec_public @*/ int size;

    /*@ public normal_behavior
      @   {|
      @     requires size == items.length;
      @     assignable \nothing;
      @     ensures !\result;
      @   also
      @     requires 0 <= size && size < items.length;
      @     assignable size, items[size];
      @     ensures size == \old(size) + 1;
      @     ensures items[\old(size)] == x;
      @     ensures \result;
      @   |}
      @ also
      @ public exceptional_behavior
      @   requires size < 0 || size > items.length;
      @   assignable size;
      @   signals_only ArrayIndexOutOfBoundsException;
      @   signals (ArrayIndexOutOfBoundsException e) size == \java_math(\old(size) + 1);
      @*/
    public /*@ code_java_math @*/ boolean push(int x) {
        if (size == items.length) return false;
        items[size++] = x;
        return true;
    }

    /*@ public normal_behavior
      @   requires 0 < size && size <= items.length;
      @   assignable size;
      @   ensures size == \old(size) - 1;
      @   ensures \result == \old(items[size - 1]);
      @ also
      @ public exceptional_behavior
      @   requires size <= 0 || size > items.length;
      @   assignable size;
      @   signals_only ArrayIndexOutOfBoundsException;
      @   signals (ArrayIndexOutOfBoundsException e) size == \java_math(\old(size) - 1);
      @*/
    public /*@ code_java_math @*/ int pop() {
        return items[--size];
    }
}
