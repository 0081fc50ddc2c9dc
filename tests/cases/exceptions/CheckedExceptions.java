/** An exception class of the user's own. */
public class CheckedExceptions {
    public static class Overdrawn extends Exception {
        public final int missing;

        public Overdrawn(int missing) {
            super("overdrawn");
            this.missing = missing;
        }
    }

    private short balance;

    public void withdraw(short amount) throws Overdrawn {
        if (amount > balance) throw new Overdrawn(amount - balance);
        balance -= amount;
    }

    public int shortfall(short amount) {
        try {
            withdraw(amount);
            return 0;
        } catch (Overdrawn e) {
            return e.missing;
        }
    }
}
