package farspec.verdict;

import farspec.contract.Case;
import farspec.contract.Contract;
import farspec.contract.Fault;
import farspec.contract.Invariants;
import farspec.contract.LoopClauses;
import farspec.contract.Measures;
import farspec.contract.Outcome;
import farspec.heap.Layout;
import farspec.heap.Location;
import farspec.program.MethodDecl;
import farspec.runtime.Activation;
import farspec.runtime.Hooks;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Tells whether a run breaks one obligation. */
abstract class Judge implements Hooks.Observer {
    private static final Set<Class<?>> FAILURES = Set.of(NullPointerException.class, ArithmeticException.class,
            ArrayIndexOutOfBoundsException.class, StringIndexOutOfBoundsException.class, ClassCastException.class,
            IndexOutOfBoundsException.class, NegativeArraySizeException.class, ArrayStoreException.class,
            AssertionError.class);

    /** To be called in the pre-state. */
    void start(Trace trace) {}

    @Override
    public Activation enter(int method, Object self, Object[] arguments) {
        return Activation.UNWATCHED;
    }

    /**
     * How the run broke the obligation, or null.
     *
     * @param outcome null if the run was cut short
     * @param mayBe whether to count what the JVM sees only in part, such as a null result with no line
     */
    abstract String breach(Trace trace, Outcome outcome, boolean mayBe);

    /** Null if the JVM cannot judge this kind of obligation. It throws a fault if the clause is not found. */
    static Judge of(Obligation duty, Excerpts jml) {
        return switch (duty.kind()) {
            case "ensures", "signals", "signals_only", "assignable", "normal_behavior", "exceptional_behavior" ->
                    new OfCases(jml.ofCases(duty), duty.kind().equals("assignable"));
            case "pure" -> new OfCases(List.of(jml.bare(true)), true);
            case "loop_invariant", "decreases" -> ofLoop(jml.ofLoop(duty));
            case "measured_by" -> ofMeasures(new Measures(jml.program(), jml.ofMeasures()));
            case "exception" -> ofFailures(jml.aboutExceptions());
            case "null", "precondition" -> atEnd((trace, outcome, mayBe) -> trace.breach(duty, outcome, mayBe));
            case "invariant" -> duty.line() == jml.method().line() ? ofInvariant(duty, jml) : null;
            default -> null;
        };
    }

    private interface Ending {
        String breach(Trace trace, Outcome outcome, boolean mayBe);
    }

    private static Judge atEnd(Ending ending) {
        return new Judge() {
            @Override
            String breach(Trace trace, Outcome outcome, boolean mayBe) {
                return ending.breach(trace, outcome, mayBe);
            }
        };
    }

    /** Where a case that applies says which exceptions are allowed, a failed operation is judged by that instead. */
    private static Judge ofFailures(List<Contract> excusing) {
        return new Judge() {
            private boolean isExcused;

            @Override
            void start(Trace trace) {
                excusing.forEach(contract -> contract.enter(trace.self(), trace.arguments()));
                isExcused = excusing.stream().anyMatch(Contract::isAllowed);
            }

            @Override
            String breach(Trace trace, Outcome outcome, boolean mayBe) {
                Throwable thrown = outcome == null || isExcused ? null : outcome.thrown();
                boolean isFailure = thrown != null && FAILURES.contains(thrown.getClass());
                return isFailure && (mayBe || isRaisedByJvm(thrown, trace.method())) ? "it throws " + thrown : null;
            }
        };
    }

    /** That is sure if it arose in the method, on a line that does not make such an exception. */
    private static boolean isRaisedByJvm(Throwable thrown, MethodDecl method) {
        return Stream.of(thrown.getStackTrace()).limit(1).anyMatch(top -> top.getClassName().equals(method.owner())
                && method.spans(top.getLineNumber())
                && !method.textOfLine(top.getLineNumber()).contains("new " + thrown.getClass().getSimpleName()));
    }

    /** It may also be due for a parameter, or for the object in a field. */
    private static Judge ofInvariant(Obligation duty, Excerpts jml) {
        Invariants invariant = new Invariants(jml.program(), duty::quotes);
        return atEnd((trace, outcome, mayBe) -> {
            if (outcome == null) return null;
            boolean isDue = outcome.thrown() == null
                    || outcome.thrown() instanceof Exception && !jml.method().isConstructor();
            if (!isDue && !mayBe) return null;
            List<Object> owners =
                    new ArrayList<>(List.of(new Layout.Statics(jml.program().find(jml.method().owner()))));
            owners.add(trace.self());
            if (mayBe) owners.addAll(trace.arguments());
            if (mayBe && trace.self() != null) Location.within(trace.self()).forEach(field -> owners.add(field.get()));
            return owners.stream().allMatch(each -> each == null || invariant.holdFor(each))
                    ? null : "it is false at the end";
        });
    }

    private static Judge ofLoop(Contract contract) {
        if (contract == null) throw new Fault(Fault.Kind.UNREADABLE, "no loop has this clause");
        LoopClauses loops = contract.loopClauses();
        return new Judge() {
            private Activation outermost;

            @Override
            void start(Trace trace) {
                contract.enter(trace.self(), trace.arguments());
                outermost = loops.watch(trace.before());
            }

            @Override
            public Activation enter(int method, Object self, Object[] arguments) {
                if (method != contract.method().id()) return Activation.UNWATCHED;
                Activation watcher = outermost;
                outermost = Activation.UNWATCHED;
                return watcher;
            }

            @Override
            String breach(Trace trace, Outcome outcome, boolean mayBe) {
                if (loops.fault() != null) return loops.fault().getMessage();
                return loops.wasNegative() ? "it is negative where an iteration begins" : null;
            }
        };
    }

    private static Judge ofMeasures(Measures measures) {
        return new Judge() {
            @Override
            void start(Trace trace) {
                measures.reset();
            }

            @Override
            public Activation enter(int method, Object self, Object[] arguments) {
                return measures.enter(method, self, arguments);
            }

            @Override
            String breach(Trace trace, Outcome outcome, boolean mayBe) {
                // The cases have lost their behaviours, so a long recursion looks like one that need not end.
                Fault fault = measures.fault();
                return fault == null || fault.kind() == Fault.Kind.TERMINATION ? null : fault.getMessage();
            }
        };
    }

    /** Judges by contracts that have at most one case each. */
    private static final class OfCases extends Judge {
        private final List<Contract> contracts;
        private final boolean isFrame;
        private final List<Contract> binding = new ArrayList<>();

        OfCases(List<Contract> contracts, boolean isFrame) {
            if (contracts.isEmpty()) throw new Fault(Fault.Kind.UNREADABLE, "no case has this clause");
            this.contracts = contracts;
            this.isFrame = isFrame;
        }

        @Override
        void start(Trace trace) {
            contracts.forEach(contract -> contract.enter(trace.self(), trace.arguments()));
            binding.clear();
            contracts.stream().filter(Contract::isAllowed).forEach(binding::add);
        }

        @Override
        String breach(Trace trace, Outcome outcome, boolean mayBe) {
            for (Contract contract : binding) {
                List<Case> cases = contract.cases();
                for (Location written : isFrame ? trace.written() : List.<Location>of()) {
                    if (cases.isEmpty() || !cases.get(0).mayWrite(written)) {
                        return "it writes " + Trace.describe(written);
                    }
                }
                try {
                    if (trace.method().isConstructor()) contract.setConstructed(trace.self());
                    if (outcome != null) contract.judgeClauses(cases, outcome);
                } catch (Fault fault) {
                    return fault.getMessage();
                }
            }
            return null;
        }
    }
}
