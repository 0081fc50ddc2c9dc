// What follows `implies_that` is redundant, so our cases go before the user's.
public class RedundantCases {
    /*@ normal_behavior
      @   requires x > 0;
      @   ensures \result == x;
      @ also
      @*/
    /*@@ requires x > 0;
      @ implies_that
      @ requires x > 5;
      @ ensures \result > 5;
      @*/
    /*@ pure @*/ int same(int x) { return x; }
}
