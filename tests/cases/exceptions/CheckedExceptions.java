/** An exception class of the user's own. */
public class CheckedExceptions {
    public static class Overdrawn extends Exception {
        public final int missing;

        /*@ public normal_behavior
          @   ensures this.missing == missing;
          @*/
        public /*@ pure @*/ Overdrawn(int missing) {
            super("overdrawn");
            this.missing = missing;
        }
    }

    private /*@ spec_public @*/ short balance;

    /*@ public normal_behavior
      @   requires amount <= balance;
      @   assignable balance;
      @   ensures balance == \java_math((short) (\old(balance) - amount));
      @ also
      @ public exceptional_behavior
      @   requires amount > balance;
      @   assignable \nothing;
      @   signals_only Overdrawn;
      @*/
    public /*@ code_java_math @*/ void withdraw(short amount) throws Overdrawn {
        if (amount > balance) throw new Overdrawn(amount - balance);
        balance -= amount;
    }

    /*@ public normal_behavior
      @   {|
      @     requires amount > balance;
      @     assignable \nothing;
      @     ensures \result == amount - balance;
      @   also
      @     requires amount <= balance;
      @     assignable balance;
      @     ensures balance == \java_math((short) (\old(balance) - amount));
      @     ensures \result == 0;
      @   |}
      @*/
    public int shortfall(short amount) {
        try {
            withdraw(amount);
            return 0;
        } catch (Overdrawn e) {
            return e.missing;
        }
    }
}
