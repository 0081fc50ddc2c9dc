package farspec.jml;

/** JML that the check cannot parse, resolve or type. It always counts as a failure. */
public final class Unreadable extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Unreadable(String message) {
        super(message, null, false, false);
    }
}
