/** With one thread a lock does nothing, unless it is null. */
public class Synchronized {
    private /*@ spec_public @*/ int count;

    /*@ public normal_behavior
      @   assignable count;
      @   ensures count == 0;
      @*/
    public synchronized void reset() {
        count = 0;
    }

    /*@ public normal_behavior
      @   requires lock != null;
      @   assignable count;
      @   ensures count == 0;
      @   ensures \result == \old(count);
      @ also
      @ public exceptional_behavior
      @   requires lock == null;
      @   assignable \nothing;
      @   signals_only NullPointerException;
      @*/
    public int take(/*@@ nullable @*/ Object lock) {
        synchronized (lock) {
            int was = count;
            count = 0;
            return was;
        }
    }
}
