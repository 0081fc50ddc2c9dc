/** The class of a given exception is not known, and null throws too. */
public class ThrownParameter {
    public static void raise(RuntimeException e) {
        throw e;
    }

    public static void raiseNullable(/*@ nullable @*/ IllegalStateException e) {
        throw e;
    }

    public static boolean isState(RuntimeException e) {
        try {
            throw e;
        } catch (IllegalStateException caught) {
            return true;
        } catch (RuntimeException caught) {
            return false;
        }
    }
}
