/** Paths of fields, which a write may redirect. */
public class LinkedNodes {
    public int value;
    public /*@ nullable @*/ LinkedNodes next;

    /*@ public normal_behavior
      @   ensures \result == (next == null);
      @*/
    public /*@ pure @*/ boolean isLast() {
        return next == null;
    }

    /*@ public normal_behavior
      @   requires next != null;
      @   ensures \result == next.value;
      @ also
      @ public exceptional_behavior
      @   requires next == null;
      @   signals_only NullPointerException;
      @*/
    public /*@ pure @*/ int second() {
        return next.value;
    }

    /*@ public normal_behavior
      @   {|
      @     requires next != null;
      @     assignable next;
      @     ensures next == \old(next.next);
      @   also
      @     requires next == null;
      @     assignable \nothing;
      @   |}
      @*/
    public void unlinkNext() {
        if (next != null) next = next.next;
    }

    /*@ public normal_behavior
      @   assignable node.next, next;
      @   ensures node != this ==> node.next == \old(next);
      @   ensures next == node;
      @*/
    public void insertAfter(LinkedNodes node) {
        node.next = next;
        next = node;
    }

    /*@ public normal_behavior
      @   assignable next, other.value;
      @   ensures next == other;
      @   ensures other.value == 0;
      @*/
    public void redirect(LinkedNodes other) {
        next = other;
        next.value = 0;
    }
}
