/** Counters and linear accumulators have closed forms. */
public class Counters {
    private int total;

    public static int countUp(int n) {
        int i = 0;
        while (i < n) i++;
        return i;
    }

    public static int countDown(int n) {
        int steps = 0;
        while (n > 0) {
            n--;
            steps++;
        }
        return steps;
    }

    public static int times(short n, int k) {
        int r = 0;
        for (int i = 0; i < n; i++) r += k;
        return r;
    }

    public void addFives(short n) {
        for (int i = 0; i < n; i++) total += 5;
    }

    public static int byTwos(short n) {
        int i = 0;
        while (i < n) i += 2;
        return i;
    }
}
