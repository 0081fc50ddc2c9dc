/** A call uses the user's contract, but only where its precondition holds. */
public class CalleeContract {
    public interface Die {
        /*@@ public normal_behavior
          @   assignable \nothing;
          @   ensures 1 <= \result && \result <= 6;
          @*/
        int roll();
    }

    /*@ public normal_behavior
      @   ensures !\result;
      @*/
    public static /*@ pure @*/ boolean isImpossible(Die die) {
        return die.roll() + die.roll() > 12;
    }

    /*@@ normal_behavior
      @   requires x >= 0;
      @   assignable \nothing;
      @   ensures 0 <= \result && \result < 10;
      @*/
    /*@ also
      @ normal_behavior
      @   requires x >= 0;
      @   ensures \result == x % 10;
      @*/
    static /*@ pure @*/ int lastDigit(int x) {
        return x % 10;
    }

    /*@ public normal_behavior
      @   requires x >= 0;
      @   assignable \nothing;
      @   ensures !\result;
      @ also
      @ public behavior
      @   requires x < 0;
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    public static boolean isNegativeDigit(int x) {
        return lastDigit(x) < 0;
    }
}
