package farspec.jml;

import java.util.List;

/**
 * A specification case, with the clauses of the blocks around it first.
 *
 * @param comment the comment in which the outermost case starts
 * @param keywordLine the line on which the outermost case starts
 */
public record SpecCase(Behavior behavior, List<Clause> clauses, Comment comment, int line, int keywordLine) {
    public enum Behavior { LIGHTWEIGHT, ANY, NORMAL, EXCEPTIONAL }
}
