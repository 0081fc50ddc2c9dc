package farspec.contract;

import farspec.jml.Clause;
import farspec.jml.SpecCase;
import farspec.program.MethodDecl;
import java.util.function.Predicate;

/**
 * Which parts of a method's JML must be true.
 *
 * @param isUsers the cases that the user wrote, whose preconditions say which inputs are allowed
 * @param pure whether a {@code pure} mark must be true, if there is one
 */
public record Claims(Predicate<SpecCase> isUsers, Predicate<SpecCase> cases, Predicate<Clause> loopClauses,
        boolean pure, Unknown unknown) {

    /** Which of the method's calls its contract may know nothing of. */
    public enum Unknown {
        NOTHING,
        /** Any. A case may leave out their errors, and that they do not end. */
        ANY_CALL
    }

    /** All of it, whoever wrote it. */
    public static Claims all(MethodDecl method) {
        return new Claims(each -> !method.jml().isInferred(each), each -> true, clause -> true, true, Unknown.ANY_CALL);
    }

    /** Given farspec's claims, the user's. */
    public Claims ofTheUser() {
        return new Claims(isUsers, isUsers, loopClauses.negate(), !pure, Unknown.ANY_CALL);
    }
}
