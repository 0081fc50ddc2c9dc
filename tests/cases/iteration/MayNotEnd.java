/** Where termination is not shown, the contract allows for that. */
public class MayNotEnd {
    public int untouched;
    public MayNotEnd next;

    public int collatz(int n) {
        while (n != 1) n = n % 2 == 0 ? n / 2 : 3 * n + 1;
        return n;
    }

    public static int upToAndIncluding(byte n) {
        int steps = 0;
        for (byte i = 0; i <= n; i++) steps++;
        return steps;
    }

    public MayNotEnd last() {
        MayNotEnd node = this;
        while (node.next != null) node = node.next;
        return node;
    }
}
