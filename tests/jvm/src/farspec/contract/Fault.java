package farspec.contract;

import java.util.Locale;

/** A way in which annotated code fails the check. */
public final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    public enum Kind {
        /** An {@code ensures} is false. */
        POSTCONDITION,
        /** A write is outside the frame. */
        FRAME,
        /** The method throws where it may not, or the wrong thing, or fails to throw. */
        EXCEPTION,
        ILL_DEFINED,
        /** A result or field is null and not marked nullable. */
        NULL,
        /** No case covers an allowed input. */
        GAP,
        /** A contract said to be exact accepts another outcome. */
        INEXACT,
        INVARIANT,
        /** A loop's {@code decreases} or a recursion's {@code measured_by} does not decrease. */
        DECREASES,
        /** A recursion never ends, though the case has no {@code diverges}. */
        TERMINATION,
        UNREADABLE,
        COMPILE,
        /** farspec, or the check itself, broke down. */
        CRASH,
        /** A fault that the source says to expect was not found. */
        MISSED;

        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    private final Kind kind;

    public Fault(Kind kind, String message) {
        super(message, null, false, false);
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }
}
