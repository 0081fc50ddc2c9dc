/** Printing does not wipe out the rest of a contract. */
public class Printing {
    private /*@ spec_public @*/ int balance;

    /*@ public normal_behavior
      @   {|
      @     requires amount < 0 || amount > balance;
      @     assignable System.out.outputText;
      @     ensures !\result;
      @   also
      @     requires 0 <= amount && amount <= balance;
      @     assignable balance, System.out.outputText;
      @     ensures balance == \old(balance) - amount;
      @     ensures \result;
      @   |}
      @*/
    public boolean withdraw(int amount) {
        if (amount < 0 || amount > balance) {
            System.out.println("Cannot withdraw " + amount);
            return false;
        }
        balance -= amount;
        System.out.println(balance);
        return true;
    }

    /*@ public normal_behavior
      @   assignable System.err.outputText;
      @   ensures \result == x / 2;
      @*/
    public static int logged(int x) {
        System.err.print("x = ");
        System.err.println(x);
        return x / 2;
    }

    /*@ public behavior
      @   assignable System.out.outputText;
      @   ensures \result == balance;
      @   signals_only java.util.IllegalFormatException;
      @*/
    public int formatted() {
        System.out.printf("%d%n", balance);
        return balance;
    }
}
