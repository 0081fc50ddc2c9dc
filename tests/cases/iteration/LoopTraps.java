/** Loops that look like the usual ones and are not. */
public class LoopTraps {
    private int size;

    public static int movesItsBound(byte b) {
        int n = b;
        int steps = 0;
        for (int i = 0; i < n; i++) {
            n--;
            steps++;
        }
        return steps;
    }

    public static int movesItsIndex(int[] a) {
        int s = 0;
        for (int i = 0; i < a.length; i++) {
            if (a[i] < 0) i++;
            else s++;
        }
        return s;
    }

    public static void readsEarlierWrite(int[] a) {
        for (int i = 1; i < a.length; i++) a[i] += a[i - 1];
    }

    public static void subtractsFirst(int[] a) {
        for (int i = 0; i < a.length; i++) a[i] -= a[0];
    }

    public static byte narrowCounter(short n) {
        byte count = 0;
        for (int i = 0; i < n; i++) count++;
        return count;
    }

    public static int offByOne(int[] a) {
        int s = 0;
        for (int i = 0; i <= a.length; i++) s += a[i];
        return s;
    }

    public void boundThroughAlias(LoopTraps other) {
        for (int i = 0; i < size && i < 50; i++) other.size--;
    }
}
