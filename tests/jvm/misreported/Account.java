import java.util.*;

/** Each run in runs.jsonl and each verdict in verdicts.json is wrong about this class, in one way. */
class Account {
    static int opened;
    int balance;
    String owner;
    //@ invariant balance >= 0;

    //@ requires amount > 0;
    //@ ensures balance > \old(balance);
    //@ ensures amount > 0;
    void deposit(int amount) {
        balance += amount;
    }

    //@ normal_behavior requires parts != 1; assignable \nothing; also requires parts == 1;
    int share(int parts) {
        balance = balance;
        return balance / parts + (parts == 1 ? 1 / balance : 0);
    }

    //@ ensures true;
    void close(int fee) {
        owner = null;
        deposit(-fee);
    }

    //@ pure
    static int[] same(int[] a) {
        return a;
    }

    static int[] copy(int[] a) {
        return a.clone();
    }

    static void open(List<Integer> numbers) {
        numbers.add(opened++);
    }

    static int count(int n) {
        int i = 0;
        //@ loop_invariant i < 3;
        //@ decreases i;
        while (i < n) i++;
        System.out.print(i);
        return i;
    }

    //@ ensures \result >= 0;
    int balance() {
        return balance;
    }

    //@ ensures \result;
    boolean isOwned() {
        return owner != null;
    }

    void overdraw() {
        balance = -1;
        throw new IllegalStateException();
    }

    Account() {}
}
