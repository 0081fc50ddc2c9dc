public class Misspelt {
    //@ reqiures x > 0; // => error "Did you mean `requires`?"
    //@ ensures \result > 0; // => undecided ensures "its contract has an error"
    int swapped(int x) { return x; } // => undecided exception

    /*@ normal_behavior // => undecided normal_behavior
      @   requires x >= 0;
      @ also public exceptional_behavoir // => error "Did you mean `exceptional_behavior`?"
      @   requires x < 0;
      @*/
    void afterVisibility(int x) { if (x < 0) throw new IllegalArgumentException(); } // => undecided exception

    /*@ monotonic // => note "so it is left out"
      @ requires x > 0;
      @ ensures \result > 0;
      @*/
    int loneWord(int x) { return x; }

    /*@ nullable monotonic @*/ String name; // => note "so it is left out"

    /*@ pure transparent @*/ void rename() { name = "a"; } // => note "so it is left out"; refuted pure
}
