/** An unknown call may write any field, but no local and no final field. */
public class AcrossUnknownCall {
    private int plain;
    private final int fixed;

    public AcrossUnknownCall(int fixed) {
        this.fixed = fixed;
    }

    public int field(Runnable task) {
        plain = 1;
        task.run();
        return plain;
    }

    public int finalField(Runnable task) {
        task.run();
        return fixed;
    }

    public int local(Runnable task) {
        int was = plain;
        task.run();
        return was;
    }

    public void writeAfter(Runnable task) {
        task.run();
        plain = 2;
    }

    public static boolean succeeds(Runnable task) {
        try {
            task.run();
            return true;
        } catch (RuntimeException e) {
            return false;
        }
    }
}
