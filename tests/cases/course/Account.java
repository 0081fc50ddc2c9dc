public class Account {
    private /*@ spec_public @*/ int balance;
    private /*@ spec_public @*/ boolean frozen;
    //@@ public invariant balance >= 0;

    /*@ public normal_behavior
      @   ensures balance == initial;
      @   ensures !frozen;
      @*/
    public /*@ pure @*/ Account(int initial) { balance = initial; }

    // expect: postcondition
    //@@ requires amount > 0;
    //@@ ensures balance == \old(balance) + amount;
    /*@ also
      @ public normal_behavior
      @   requires amount > 0;
      @   assignable balance;
      @   ensures balance == \java_math(\old(balance) + amount);
      @*/
    public /*@ code_java_math @*/ void deposit(int amount) { balance += amount; }

    /*@ public normal_behavior
      @   requires !frozen;
      @   {|
      @     requires amount > balance;
      @     assignable \nothing;
      @     ensures !\result;
      @   also
      @     requires 0 < amount && amount <= balance;
      @     assignable balance;
      @     ensures balance == \old(balance) - amount;
      @     ensures \result;
      @   |}
      @ also
      @ public exceptional_behavior
      @   {|
      @     requires frozen;
      @     assignable \nothing;
      @     signals_only IllegalStateException;
      @   also
      @     requires !frozen && amount <= 0;
      @     assignable \nothing;
      @     signals_only IllegalArgumentException;
      @   |}
      @*/
    public boolean withdraw(int amount) {
        if (frozen) throw new IllegalStateException("frozen");
        if (amount <= 0) throw new IllegalArgumentException("amount");
        if (amount > balance) return false;
        balance -= amount;
        return true;
    }

    /*@ public normal_behavior
      @   requires !frozen;
      @   {|
      @     requires amount > balance;
      @     assignable \nothing;
      @   also
      @     requires 0 < amount && amount <= balance;
      @     assignable balance, to.balance;
      @     ensures this != to ==> balance == \old(balance) - amount;
      @     ensures to.balance == (to == this ? \old(balance)
      @         : \java_math(\old(to.balance) + amount));
      @   |}
      @ also
      @ public exceptional_behavior
      @   {|
      @     requires frozen;
      @     assignable \nothing;
      @     signals_only IllegalStateException;
      @   also
      @     requires !frozen && amount <= 0;
      @     assignable \nothing;
      @     signals_only IllegalArgumentException;
      @   |}
      @*/
    public void transfer(Account to, int amount) {
        if (withdraw(amount)) to.deposit(amount);
    }

    /*@ public behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    public void bad() { deposit(-5); }

    /*@ public normal_behavior
      @   assignable balance;
      @   ensures balance == \old(balance) - 10;
      @*/
    public void fee() { balance -= 10; }

    /*@ public normal_behavior
      @   ensures \result == balance;
      @*/
    public /*@ pure @*/ int getBalance() { return balance; }
}
