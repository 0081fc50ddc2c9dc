/** With one thread a lock does nothing, unless it is null. */
public class Synchronized {
    private int count;

    public synchronized void reset() {
        count = 0;
    }

    public int take(/*@ nullable @*/ Object lock) {
        synchronized (lock) {
            int was = count;
            count = 0;
            return was;
        }
    }
}
