/** An inner call may fail the assertion that the outer one passed. */
public class RecursionThatFails {
    /*@ normal_behavior
      @   requires n <= 0;
      @   assignable \nothing;
      @   ensures \result == 1;
      @ also
      @ behavior
      @   requires n > 0;
      @   measured_by n;
      @   assignable \everything;
      @   ensures \result == 1;
      @   signals_only AssertionError, RuntimeException;
      @*/
    static int halve(int n) {
        if (n > 0) {
            assert n == 100;
            halve(n / 2);
        }
        return 1;
    }
}
