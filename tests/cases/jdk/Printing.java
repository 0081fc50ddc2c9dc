/** Printing does not wipe out the rest of a contract. */
public class Printing {
    private int balance;

    public boolean withdraw(int amount) {
        if (amount < 0 || amount > balance) {
            System.out.println("Cannot withdraw " + amount);
            return false;
        }
        balance -= amount;
        System.out.println(balance);
        return true;
    }

    public static int logged(int x) {
        System.err.print("x = ");
        System.err.println(x);
        return x / 2;
    }

    public int formatted() {
        System.out.printf("%d%n", balance);
        return balance;
    }
}
