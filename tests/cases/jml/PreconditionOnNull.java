/** A callee's precondition may be ill defined for the arguments that it is given. */
public class PreconditionOnNull {
    //@@ requires b ==> s.length() > 0;
    static int first(boolean b, String s) {
        return b ? s.charAt(0) : 0;
    }

    static int withNull(boolean b) {
        return first(b, null);
    }
}
