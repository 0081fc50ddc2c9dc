package farspec.check;

import farspec.contract.Assumptions;
import farspec.contract.Claims;
import farspec.jml.Annotations;
import farspec.jml.Clause;
import farspec.jml.SpecCase;
import farspec.program.MethodDecl;
import farspec.program.Source;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A method with a body, and what farspec's report says about it; the entry is null if it says nothing. */
record Subject(Source source, MethodDecl method, Report.Entry entry) {
    private static final Pattern STATED = Pattern.compile("// status: (\\w+)");
    private static final Pattern PURE = Pattern.compile("/[/*]@[^;]*?\\b(\\w*pure|no_state)\\b");
    /** The kinds of reason that farspec gives for a call or a construct of which it knows nothing. */
    private static final Set<String> UNKNOWN_CODE =
            Set.of("unknown-call", "override", "partial-callee", "unmodelled", "annotation");

    /** From a comment {@code // status: exact} or else from the report; null if neither has one. */
    String status() {
        Matcher stated = STATED.matcher(method.text());
        return stated.find() ? stated.group(1) : entry == null ? null : entry.status();
    }

    /**
     * What farspec answers for: the JML that it added, and the user's where the report gives that as the contract.
     * Without a report, all the JML must be true.
     */
    Claims claims() {
        if (entry == null) return new Claims(Claims.all(method).isUsers(), each -> true, each -> true, true, unknown());
        String given = entry.given() == null ? null : withoutSpace(entry.given());
        String reported = withoutSpace(entry.contract());
        Predicate<SpecCase> isUsers = given == null ? Claims.all(method).isUsers() : each -> hasCase(given, each);
        Predicate<Clause> isAdded = clause -> given == null || !hasClause(given, clause);
        return new Claims(isUsers, isUsers.negate().or(each -> hasCase(reported, each)), isAdded,
                given == null || !PURE.matcher(entry.given()).find(), unknown());
    }

    private Claims.Unknown unknown() {
        if ("exact".equals(status())) return Claims.Unknown.NOTHING;
        if (entry == null || entry.reasons().stream().anyMatch(UNKNOWN_CODE::contains)) return Claims.Unknown.ANY_CALL;
        return Claims.Unknown.NOTHING;
    }

    /** Adds the report's contract to the method's JML, if farspec has left it out of the source. */
    void addReportedContract() {
        if (entry == null || !entry.contract().startsWith("/*@")) return;
        if (withoutSpace(method.text()).contains(withoutSpace(entry.contract()))) return;
        Annotations reported = source.annotations(entry.contract(), method.line());
        method.jml().cases().addAll(reported.cases());
        method.jml().problems().addAll(reported.problems());
        if (entry.isMarkedPure()) method.jml().marks().add("pure");
    }

    /** The part of the user's JML on the other method that the reported assumptions name; null if there is none. */
    Assumptions.Assumed assumed(Subject other) {
        if (entry == null || entry.assumptions().isEmpty() || other.entry == null) return null;
        return new Listing(entry.assumptions(), other.method).cut(other.claims().ofTheUser());
    }

    private static boolean hasCase(String textWithoutSpace, SpecCase specCase) {
        return textWithoutSpace.contains(withoutSpace(specCase.comment().whole()));
    }

    /** A clause may run over several lines, each of which starts with a comment's marks. */
    private static boolean hasClause(String textWithoutSpace, Clause clause) {
        return textWithoutSpace.replaceAll("(//)?@", "").contains(withoutSpace(clause.text()) + ";");
    }

    private static String withoutSpace(String text) {
        return text.replaceAll("\\s+", "");
    }
}
