package farspec.contract;

import farspec.jml.Clause;
import farspec.program.MethodDecl;
import farspec.program.Program;
import farspec.runtime.Activation;
import farspec.runtime.Hooks;
import farspec.runtime.Inconclusive;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Evaluates a method's {@code measured_by} at its recursive calls. The measure of a call that recurses is not
 * negative, and that of the inner call is smaller. Several measures are compared in lexicographic order.
 */
public final class Measures implements Hooks.Observer {
    /** How many calls in one run have their measure evaluated. */
    private static final int MOST_CALLS = 200;
    /** A run that is stopped with more calls than this in progress was stopped in a recursion. */
    private static final int DEEP = 1000;

    private final Contract contract;
    /** The methods with a measure. A recursion through any other is not one that the measure speaks of. */
    private final Set<Integer> measured;

    /** That of the innermost call in progress; empty if it has none. */
    private List<BigInteger> current;
    /** The case that gave that measure. */
    private Case measuring;
    private int calls;
    private int depth;
    private int deepest;
    private Fault fault;

    /** The contract must not be in use for anything else, since each call sets its parameters. */
    public Measures(Program program, Contract contract) {
        this.contract = contract;
        measured = contract.cases().stream().noneMatch(Case::hasMeasure) ? Set.of() : program.classes().stream()
                .flatMap(decl -> decl.methods().stream())
                .filter(Measures::hasMeasure)
                .map(MethodDecl::id)
                .collect(Collectors.toSet());
    }

    private static boolean hasMeasure(MethodDecl method) {
        return method.jml().cases().stream()
                .flatMap(each -> each.clauses().stream())
                .anyMatch(clause -> clause.kind() == Clause.Kind.MEASURED_BY);
    }

    public void reset() {
        current = List.of();
        calls = 0;
        depth = 0;
        deepest = 0;
        fault = null;
    }

    /** The first fault of the last run, or null. */
    public Fault fault() {
        return fault;
    }

    @Override
    public Activation enter(int method, Object self, Object[] arguments) {
        if (measured.isEmpty()) return Activation.UNWATCHED;
        List<BigInteger> outer = current;
        Case outerCase = measuring;
        boolean own = method == contract.method().id();
        if (own || !measured.contains(method)) current = List.of();
        boolean mayNotEnd = own && fault == null && calls++ < MOST_CALLS && evaluate(self, arguments, outer);
        deepest = Math.max(deepest, ++depth);
        return new Activation() {
            @Override
            public void leave(Object result, Throwable thrown) {
                current = outer;
                measuring = outerCase;
                depth--;
                if (mayNotEnd && !outer.isEmpty() && thrown instanceof Inconclusive && deepest > DEEP) {
                    fault = new Fault(Fault.Kind.TERMINATION, "a call with the measure " + outer
                            + " recurses into a case that may not end, and reaches the limit on calls");
                }
            }
        };
    }

    /** Checks the measure of a new call, and tells whether its cases allow it never to end. */
    private boolean evaluate(Object self, Object[] arguments, List<BigInteger> outer) {
        try {
            contract.enter(self, Arrays.asList(arguments));
            List<Case> applicable = contract.applicable();
            Case outerCase = measuring;
            measuring = applicable.stream().filter(each -> !each.measure().isEmpty()).findFirst().orElse(null);
            current = measuring == null ? List.of() : measuring.measure();
            if (!outer.isEmpty() && !decreases(outer, current)) {
                String inner = current.isEmpty() ? "a call with none" : current.toString();
                fault = new Fault(Fault.Kind.DECREASES, "`measured_by` goes from " + outer + " to " + inner);
            }
            if (applicable.isEmpty() || applicable.stream().anyMatch(Case::demandsAnEnd)) return false;
            // A case that may not end can also hold inputs that do, and on those the measure goes on falling.
            List<BigInteger> inherited = outer.isEmpty() ? outer : outerCase.measure();
            if (inherited.isEmpty() || inherited.get(0).signum() < 0 || !decreases(outer, inherited)) return true;
            measuring = outerCase;
            current = inherited;
        } catch (Fault illDefined) {
            // The arguments of an inner call may be ones that the contract does not allow, such as a null.
            if (depth == 0) fault = illDefined;
        } catch (Inconclusive tooCostly) {
            calls = MOST_CALLS;
        }
        return false;
    }

    private static boolean decreases(List<BigInteger> outer, List<BigInteger> inner) {
        if (outer.get(0).signum() < 0) return false;
        for (int i = 0; i < Math.min(outer.size(), inner.size()); i++) {
            int order = inner.get(i).compareTo(outer.get(i));
            if (order != 0) return order < 0 && outer.get(i).signum() >= 0;
        }
        return inner.isEmpty();
    }
}
