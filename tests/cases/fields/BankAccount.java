/** A first course's class. */
public class BankAccount {
    private long balance;
    private boolean frozen;

    // status: exact
    public boolean withdraw(long amount) {
        if (frozen || amount <= 0 || amount > balance) return false;
        balance -= amount;
        return true;
    }

    // status: exact
    public void deposit(long amount) {
        if (amount > 0) balance += amount;
    }

    // status: exact
    public void toggle() {
        frozen = !frozen;
    }
}
