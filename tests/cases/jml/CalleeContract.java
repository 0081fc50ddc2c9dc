/** A call uses the user's contract, but only where its precondition holds. */
public class CalleeContract {
    public interface Die {
        /*@ public normal_behavior
          @   assignable \nothing;
          @   ensures 1 <= \result && \result <= 6;
          @*/
        int roll();
    }

    public static boolean isImpossible(Die die) {
        return die.roll() + die.roll() > 12;
    }

    /*@ normal_behavior
      @   requires x >= 0;
      @   assignable \nothing;
      @   ensures 0 <= \result && \result < 10;
      @*/
    static int lastDigit(int x) {
        return x % 10;
    }

    public static boolean isNegativeDigit(int x) {
        return lastDigit(x) < 0;
    }
}
