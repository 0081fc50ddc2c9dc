public class KeyWords {
    int n;
    //@ invariant n >= 0;

    //@ requires other.\inv;
    int peek(KeyWords other) { return other.n; } // => proved invariant

    //@ requires \invariant_for(other);
    int peek2(KeyWords other) { return other.n; } // => proved invariant

    /*@ model_behavior
      @   ensures \result == n + 1; // => refuted ensures "Integer.MAX_VALUE"
      @ model int next() { return n + 1; }
      @*/

    //@ ghost \seq items;

    //@ ensures items == \old(items[1..2]); // => note "has no meaning"; undecided ensures
    void slice() {}

    /*@ ensures \result == n / 2 + 1; pure helper model int half(); @*/

    //@ ensures \result == half(); // => refuted ensures
    int notHalf() { return n / 2; }

    int get() { return n; }
}
