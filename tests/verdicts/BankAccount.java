public class BankAccount {
    private int balance;
    private boolean frozen;
    //@ invariant balance >= 0;

    public BankAccount(int initial) { balance = initial; } // => refuted invariant "initial = -1"

    //@ requires amount > 0;
    //@ ensures balance == \old(balance) + amount; // => refuted ensures
    public void deposit(int amount) { balance += amount; } // => refuted invariant

    public boolean withdraw(int amount) { // => proved invariant
        if (frozen) throw new IllegalStateException("frozen");
        if (amount <= 0) throw new IllegalArgumentException("amount");
        if (amount > balance) return false;
        balance -= amount;
        return true;
    }

    public void transfer(BankAccount to, int amount) { // => refuted invariant "Integer.MAX_VALUE"
        if (withdraw(amount)) to.deposit(amount); // => proved precondition
    }

    public void bad() { deposit(-5); } // => refuted precondition "amount = -5"; refuted invariant

    public void fee() { balance -= 10; } // => refuted invariant "balance = -10"

    public int getBalance() { return balance; } // => proved invariant
}
