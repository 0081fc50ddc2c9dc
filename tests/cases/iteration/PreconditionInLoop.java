/** A call in a loop may meet its precondition only because of what the loop keeps true. */
public class PreconditionInLoop {
    //@@ requires k >= 0;
    /*@ also
      @ normal_behavior
      @   requires k >= 0;
      @   ensures \result == (k % 2 == 1);
      @*/
    static /*@ pure @*/ boolean odd(int k) {
        return k % 2 == 1;
    }

    // status: exact
    /*@ normal_behavior
      @   ensures \result == (\num_of int k; 0 <= k && k < n; k % 2 == 1);
      @*/
    static /*@ pure @*/ int met(int n) {
        int count = 0;
        //@ loop_invariant i >= 0 && (i <= n || i == 0);
        //@ loop_invariant count == (\num_of int k; 0 <= k && k < i; k % 2 == 1);
        //@ decreases n - i;
        for (int i = 0; i < n; i++) if (odd(i)) count++;
        return count;
    }

    /*@ normal_behavior
      @   ensures n <= 0 ==> \result == 0;
      @*/
    static /*@ pure code_java_math @*/ int metByAnInvariant(int n) {
        int count = 0;
        //@ loop_invariant i <= n;
        //@ loop_invariant n > 0 ==> i >= 0;
        //@ decreases i;
        for (int i = n; i > 0; i /= 2) if (odd(i - 1)) count++;
        return count;
    }

    // status: partial
    /*@ normal_behavior
      @   requires n >= 3;
      @   assignable \nothing;
      @   ensures \result == 0;
      @ also
      @ behavior
      @   requires n < 3;
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static /*@ code_java_math @*/ int notMet(byte n) {
        int count = 0;
        //@ loop_invariant i <= 3;
        for (int i = 3; i > n; i--) if (odd(i)) count++;
        return count;
    }
}
