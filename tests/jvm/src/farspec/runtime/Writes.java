package farspec.runtime;

/** What code calls after it has stored a value, if it was rewritten to do so. */
public final class Writes {
    public interface Listener {
        /** The object is null for a static field. The class is the one through which the field was named. */
        void field(Object object, Class<?> through, String name, int line);

        void element(Object array, int index);
    }

    /** Null if nothing listens. It is not told of what clauses write. */
    public static Listener listener;

    private Writes() {}

    public static void field(Object object, Class<?> through, String name, int line) {
        if (listener != null && Hooks.inMethod()) listener.field(object, through, name, line);
    }

    public static void element(Object array, int index) {
        if (listener != null && Hooks.inMethod()) listener.element(array, index);
    }
}
