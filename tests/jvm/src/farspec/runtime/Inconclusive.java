package farspec.runtime;

/** Ends a run that says nothing about the contract, such as one that takes too many steps. */
public final class Inconclusive extends Error {
    private static final long serialVersionUID = 1;

    public Inconclusive(String reason) {
        super(reason, null, false, false);
    }
}
