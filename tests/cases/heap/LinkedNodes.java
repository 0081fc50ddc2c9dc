/** Paths of fields, which a write may redirect. */
public class LinkedNodes {
    public int value;
    public LinkedNodes next;

    public boolean isLast() {
        return next == null;
    }

    public int second() {
        return next.value;
    }

    public void unlinkNext() {
        if (next != null) next = next.next;
    }

    public void insertAfter(LinkedNodes node) {
        node.next = next;
        next = node;
    }

    public void redirect(LinkedNodes other) {
        next = other;
        next.value = 0;
    }
}
