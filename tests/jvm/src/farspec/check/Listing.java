package farspec.check;

import farspec.contract.Assumptions;
import farspec.contract.Claims;
import farspec.jml.Annotations;
import farspec.jml.Clause;
import farspec.jml.SpecCase;
import farspec.program.MethodDecl;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a list of reported assumptions names of one method's JML. Only that may excuse a false contract. */
final class Listing {
    /** A quotation may be cut short. The clause of a loop comes without the name of its method. */
    private static final Pattern MESSAGE =
            Pattern.compile("(the contract|the mark `pure`|`(.*?)(?:\\.\\.\\.)?`)(?: of `([^`]+)`)? is used");

    private final MethodDecl method;
    private final List<String> quotations = new ArrayList<>();
    private boolean hasContract;
    private boolean hasPure;

    Listing(List<String> messages, MethodDecl method) {
        this.method = method;
        for (String message : messages) {
            Matcher parts = MESSAGE.matcher(message);
            if (!parts.lookingAt() || parts.group(3) != null && !parts.group(3).equals(method.writtenName())) continue;
            if (parts.group(2) != null) quotations.add(compact(parts.group(2)));
            else if (parts.group(1).equals("the contract")) hasContract = true;
            else hasPure = true;
        }
    }

    /** The method with only the listed part of the user's JML; null if none of it is listed. */
    Assumptions.Assumed cut(Claims users) {
        Annotations jml = method.jml();
        List<SpecCase> cases = jml.cases().stream()
                .filter(users.cases().and(each -> hasContract || each.clauses().stream().anyMatch(this::quotes)))
                .map(each -> hasContract ? each : each.reduced(SpecCase.Behavior.LIGHTWEIGHT, this::quotes))
                .toList();
        Predicate<Clause> loopClauses = users.loopClauses().and(this::quotes);
        boolean isPure = users.pure() && (hasPure || hasContract);
        boolean hasLoopClause =
                method.loops().values().stream().flatMap(loop -> loop.jml().clauses().stream()).anyMatch(loopClauses);
        if (cases.isEmpty() && !isPure && !hasLoopClause) return null;
        return new Assumptions.Assumed(method.with(new Annotations(jml.marks(), cases, jml.clauses(), jml.problems())),
                new Claims(each -> true, each -> true, loopClauses, isPure, Claims.Unknown.ANY_CALL));
    }

    private boolean quotes(Clause clause) {
        return quotations.stream().anyMatch((compact(clause.text()) + ";")::startsWith);
    }

    /** A clause may run over several lines, each of which starts with a comment's marks. */
    private static String compact(String text) {
        return text.replaceAll("//@|[\\s@]", "");
    }
}
