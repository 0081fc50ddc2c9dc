package farspec.eval;

/** An expression has no value here: it goes through null, out of bounds, or the like. */
public final class IllDefined extends RuntimeException {
    private static final long serialVersionUID = 1;

    public IllDefined(String message) {
        super(message, null, false, false);
    }
}
