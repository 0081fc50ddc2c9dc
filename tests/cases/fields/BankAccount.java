/** A first course's class. */
public class BankAccount {
    private /*@ spec_public @*/ long balance;
    private /*@ spec_public @*/ boolean frozen;

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires frozen || amount <= 0 || amount > balance;
      @     assignable \nothing;
      @     ensures !\result;
      @   also
      @     requires !frozen && 0 < amount && amount <= balance;
      @     assignable balance;
      @     ensures balance == \old(balance) - amount;
      @     ensures \result;
      @   |}
      @*/
    public boolean withdraw(long amount) {
        if (frozen || amount <= 0 || amount > balance) return false;
        balance -= amount;
        return true;
    }

    // status: exact
    /*@ public normal_behavior
      @   {|
      @     requires amount > 0;
      @     assignable balance;
      @     ensures balance == \java_math(\old(balance) + amount);
      @   also
      @     requires amount <= 0;
      @     assignable \nothing;
      @   |}
      @*/
    public /*@ code_java_math @*/ void deposit(long amount) {
        if (amount > 0) balance += amount;
    }

    // status: exact
    /*@ public normal_behavior
      @   assignable frozen;
      @   ensures frozen == !\old(frozen);
      @*/
    public void toggle() {
        frozen = !frozen;
    }
}
