/** A new object that is stored in an old one. */
public class EscapingObject {
    public static class Cell {
        int value;
        Cell next;
    }

    private Cell top;

    public void push(int value) {
        Cell cell = new Cell();
        cell.value = value;
        cell.next = top;
        top = cell;
    }

    public int pop() {
        if (top == null) throw new IllegalStateException("empty");
        int value = top.value;
        top = top.next;
        return value;
    }
}
