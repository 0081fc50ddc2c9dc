/** An unknown call may write any field, but no local and no final field. */
public class AcrossUnknownCall {
    private /*@ spec_public @*/ int plain;
    private final /*@ spec_public @*/ int fixed;

    /*@ public normal_behavior
      @   ensures plain == 0;
      @   ensures this.fixed == fixed;
      @*/
    public /*@ pure @*/ AcrossUnknownCall(int fixed) {
        this.fixed = fixed;
    }

    /*@ public behavior
      @   assignable \everything;
      @   ensures \result == plain;
      @   signals_only RuntimeException;
      @*/
    public int field(Runnable task) {
        plain = 1;
        task.run();
        return plain;
    }

    /*@ public behavior
      @   assignable \everything;
      @   ensures \result == fixed;
      @   signals_only RuntimeException;
      @*/
    public int finalField(Runnable task) {
        task.run();
        return fixed;
    }

    /*@ public behavior
      @   assignable \everything;
      @   ensures \result == \old(plain);
      @   signals_only RuntimeException;
      @*/
    public int local(Runnable task) {
        int was = plain;
        task.run();
        return was;
    }

    /*@ public behavior
      @   assignable \everything;
      @   ensures plain == 2;
      @   signals_only RuntimeException;
      @*/
    public void writeAfter(Runnable task) {
        task.run();
        plain = 2;
    }

    /*@ public behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    public static boolean succeeds(Runnable task) {
        try {
            task.run();
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }
}
