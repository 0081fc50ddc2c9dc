package farspec.jml;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * All the JML that stands in front of one declaration or loop.
 *
 * @param marks modifiers such as {@code pure} and {@code nullable}
 * @param clauses class invariants and loop clauses
 * @param problems what could not be parsed
 */
public record Annotations(Set<String> marks, List<SpecCase> cases, List<Clause> clauses, List<String> problems) {
    /** Frames lose the fields named in {@code ghosts}, which are not run. */
    public static Annotations parse(List<Comment> comments, Set<String> ghosts) {
        return new SpecParser(new Tokens(comments), ghosts).annotations();
    }

    /** The names that the comments declare as {@code ghost}. */
    public static Set<String> ghosts(List<Comment> comments) {
        Set<String> names = new HashSet<>();
        boolean declares = false;
        for (Tokens in = new Tokens(comments); !in.atEnd(); ) {
            String word = in.next().text();
            declares = word.equals("ghost") || declares && !word.equals(";") && !word.equals("=");
            if (declares && (in.at(";") || in.at(",") || in.at("="))) names.add(word);
        }
        return names;
    }

    /**
     * Whether farspec, and not the user, is taken to have written the case. farspec prints one block
     * comment of heavyweight cases, after any that the user has.
     */
    public boolean isInferred(SpecCase specCase) {
        Comment last = cases.get(cases.size() - 1).comment();
        return specCase.comment() == last && last.block()
                && cases.stream().noneMatch(c -> c.comment() == last && c.behavior() == SpecCase.Behavior.LIGHTWEIGHT);
    }

    public Stream<Expr> expressions() {
        return Stream.concat(clauses.stream(), cases.stream().flatMap(c -> c.clauses().stream()))
                .flatMap(clause -> clause.parts().stream())
                .flatMap(Expr::all);
    }
}
