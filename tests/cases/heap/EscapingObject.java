/** A new object that is stored in an old one. */
public class EscapingObject {
    public static class Cell {
        /*@ spec_public @*/ int value;
        /*@ spec_public nullable @*/ Cell next;
    }

    private /*@ spec_public nullable @*/ Cell top;

    /*@ public normal_behavior
      @   assignable top;
      @   ensures \fresh(top) && top.value == value && top.next == \old(top);
      @*/
    public void push(int value) {
        Cell cell = new Cell();
        cell.value = value;
        cell.next = top;
        top = cell;
    }

    /*@ public normal_behavior
      @   requires top != null;
      @   assignable top;
      @   ensures top == \old(top.next);
      @   ensures \result == \old(top.value);
      @ also
      @ public exceptional_behavior
      @   requires top == null;
      @   assignable \nothing;
      @   signals_only IllegalStateException;
      @*/
    public int pop() {
        if (top == null) throw new IllegalStateException("empty");
        int value = top.value;
        top = top.next;
        return value;
    }
}
