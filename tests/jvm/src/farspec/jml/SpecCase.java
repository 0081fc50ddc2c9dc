package farspec.jml;

import java.util.List;
import java.util.function.Predicate;

/**
 * A specification case, with the clauses of the blocks around it first.
 *
 * @param comment the comment in which the outermost case starts
 * @param keywordLine the line on which the outermost case starts
 */
public record SpecCase(Behavior behavior, List<Clause> clauses, Comment comment, int line, int keywordLine) {
    public enum Behavior { LIGHTWEIGHT, ANY, NORMAL, EXCEPTIONAL }

    /** A case for the same inputs, which promises only the clauses that are kept. */
    public SpecCase reduced(Behavior newBehavior, Predicate<Clause> keeps) {
        List<Clause> left = clauses.stream()
                .filter(keeps.or(clause -> clause.kind() == Clause.Kind.REQUIRES || clause.kind() == Clause.Kind.OLD))
                .toList();
        return new SpecCase(newBehavior, left, comment, line, keywordLine);
    }
}
