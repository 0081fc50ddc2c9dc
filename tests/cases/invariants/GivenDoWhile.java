/** The body of a do loop runs before its first test. */
public class GivenDoWhile {
    //@@ requires n <= 1000;
    /*@ also
      @ public normal_behavior
      @   requires n <= 1000;
      @   ensures \result == (n >= 1 ? n : 1);
      @*/
    public static /*@ pure @*/ int atLeastOnce(int n) {
        int i = 0;
        //@@ loop_invariant 0 <= i && (i == 0 || i <= n);
        //@ loop_invariant i >= 0 && (i < n || i == 0);
        do {
            i++;
        } while (i < n);
        return i;
    }
}
