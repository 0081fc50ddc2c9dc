/** A model field whose `represents` cannot be read may still change with the other fields. */
public class UnreadRepresents {
    int count;

    //@ model int next;
    //@ represents next \such_that next == count + 1; // => note "the field's value is unknown"

    //@ ensures next == \old(next); // => undecided ensures
    void reset() {
        count = 0;
    }
}
