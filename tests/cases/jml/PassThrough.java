/** Ghost and model declarations, invariants and clauses that inference does not use. */
public class PassThrough {
    private /*@@ spec_public @*/ int size; //@@ in empty;

    //@@ public invariant size >= 0;
    //@@ public ghost int clears = 0;
    //@@ public model boolean empty;
    //@@ private represents empty = size == 0;

    /*@ public normal_behavior
      @   assignable clears, size;
      @   ensures size == 0;
      @*/
    public void clear() {
        //@@ set clears = 1;
        size = 0;
        //@@ assert size == 0;
    }

    //@@ accessible size;
    /*@ also
      @ public normal_behavior
      @   ensures \result == size;
      @*/
    public /*@@ pure @*/ int size() {
        return size;
    }
}
