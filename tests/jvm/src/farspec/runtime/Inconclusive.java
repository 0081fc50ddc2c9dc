package farspec.runtime;

/** Ends a run that shows nothing, such as one that is out of fuel. */
public final class Inconclusive extends Error {
    private static final long serialVersionUID = 1;

    public Inconclusive(String reason) {
        super(reason, null, false, false);
    }
}
