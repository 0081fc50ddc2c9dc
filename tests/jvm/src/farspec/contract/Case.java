package farspec.contract;

import farspec.eval.Code;
import farspec.eval.Frames;
import farspec.eval.Numbers;
import farspec.eval.Scope;
import farspec.eval.Ty;
import farspec.eval.Variable;
import farspec.heap.Describer;
import farspec.heap.Location;
import farspec.heap.Snapshot;
import farspec.jml.Clause;
import farspec.jml.Expr;
import farspec.jml.SpecCase;
import farspec.program.MethodDecl;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** One specification case, compiled. {@link #applies} must be asked, in the pre-state, before {@link #judge}. */
public final class Case {
    private final SpecCase source;
    private final boolean inferred;
    private final List<Compiled<Boolean>> pre = new ArrayList<>();
    private final List<Compiled<Boolean>> ensures = new ArrayList<>();
    private final List<Compiled<Boolean>> signals = new ArrayList<>();
    private final List<Compiled<Predicate<Location>>> assignable = new ArrayList<>();
    private final List<Class<?>> listedExceptions = new ArrayList<>();
    private final List<Compiled<Boolean>> diverges = new ArrayList<>();
    private final List<Compiled<List<BigInteger>>> measures = new ArrayList<>();
    private final boolean claimed;
    private final boolean pure;
    private final Claims.Unknown unknown;
    /** The case has no frame of its own, and the {@code pure} that gives it one is not being checked. */
    private final boolean frameUnclaimed;

    private Predicate<Location> frame;
    private Throwable thrown;

    /** The two functions give the scopes after a return and after a throw. */
    Case(SpecCase source, MethodDecl method, Claims claims, Scope entry, UnaryOperator<Scope> returned,
            UnaryOperator<Scope> threw) {
        this.source = source;
        this.inferred = !claims.isUsers().test(source);
        this.claimed = claims.cases().test(source);
        boolean hasFrame = source.clauses().stream().anyMatch(clause -> clause.kind() == Clause.Kind.ASSIGNABLE);
        this.pure = method.isPure() && (claims.pure() || !hasFrame);
        this.frameUnclaimed = pure && !claims.pure();
        this.unknown = claims.unknown();
        Scope scope = entry;
        for (Clause clause : source.clauses()) {
            if (!claimed && clause.kind() != Clause.Kind.OLD && clause.kind() != Clause.Kind.REQUIRES) continue;
            Scope here = scope;
            switch (clause.kind()) {
                case OLD -> scope = declare(clause, here);
                case REQUIRES -> pre.add(Compiled.predicate(clause, here));
                case ENSURES -> ensures.add(Compiled.predicate(clause, returned.apply(here)));
                case SIGNALS -> signals.add(Compiled.of(clause, () -> signals(clause, threw.apply(here))));
                case SIGNALS_ONLY -> signals.add(Compiled.of(clause, () -> signalsOnly(clause, here)));
                case ASSIGNABLE -> assignable.add(Compiled.of(clause, () -> Frames.compile(clause.parts(), here)));
                case MEASURED_BY -> measures.add(Compiled.of(clause, () -> measure(clause, here)));
                default -> diverges.add(Compiled.predicate(clause, here));
            }
        }
    }

    private Scope declare(Clause old, Scope scope) {
        Ty type = Compiled.of(old, () -> {
            Ty resolved = scope.types().resolve(old.parts().get(0));
            return () -> resolved;
        }).get();
        Variable variable = new Variable(type);
        pre.add(Compiled.of(old, () -> {
            Code value = scope.compile(old.parts().get(2)).assignedTo(type);
            return () -> {
                variable.set(value.get());
                return true;
            };
        }));
        return scope.with(old.parts().get(1).text(), variable);
    }

    /** The list is empty where the clause's condition is false. */
    private static Supplier<List<BigInteger>> measure(Clause clause, Scope scope) {
        Code condition = scope.compile(clause.parts().get(0)).asBoolean();
        List<Code> parts = clause.parts().stream().skip(1).map(part -> scope.compile(part).asInteger()).toList();
        return () -> condition.holds() ? parts.stream().map(part -> Numbers.big(part.get())).toList() : List.of();
    }

    private Supplier<Boolean> signals(Clause clause, Scope scope) {
        Ty type = scope.types().resolve(clause.parts().get(0));
        Variable exception = new Variable(type);
        Code predicate = scope.with(clause.parts().get(1).text(), exception).compile(clause.parts().get(2)).asBoolean();
        return () -> {
            exception.set(thrown);
            return !type.raw().isInstance(thrown) || predicate.holds();
        };
    }

    private Supplier<Boolean> signalsOnly(Clause clause, Scope scope) {
        List<Class<?>> allowed = clause.parts().stream()
                .<Class<?>>map(name -> scope.types().resolve(Expr.of(Expr.Kind.TYPE, "" + name.dottedName())).raw())
                .toList();
        listedExceptions.addAll(allowed);
        return () -> allowed.stream().anyMatch(type -> type.isInstance(thrown))
                || thrown instanceof Error && allowsAnyError();
    }

    /** Whether the case may be one for a call of unknown code, which may throw any {@code Error}. */
    private boolean allowsAnyError() {
        if (unknown == Claims.Unknown.NOTHING) return false;
        return looksOpen() || source.behavior() != SpecCase.Behavior.EXCEPTIONAL && frame == Frames.EVERYTHING;
    }

    public int line() {
        return source.line();
    }

    public boolean isInferred() {
        return inferred;
    }

    boolean isClaimed() {
        return claimed;
    }

    /** Whether the case says that the call ends. To be asked in the pre-state. */
    public boolean demandsAnEnd() {
        boolean unspecified = source.behavior() == SpecCase.Behavior.LIGHTWEIGHT && diverges.isEmpty();
        return !unspecified && (diverges.isEmpty() || !diverges.stream().allMatch(Compiled::get));
    }

    /** Whether the case may be one for a call of unknown code, of which it says what holds if that call ends. */
    public boolean allowsUnknownCode() {
        return unknown == Claims.Unknown.ANY_CALL && looksOpen();
    }

    /** Whether the case has the shape that farspec gives a call of which it knows nothing. */
    private boolean looksOpen() {
        if (source.behavior() == SpecCase.Behavior.ANY && frame == Frames.EVERYTHING) return true;
        // The method may throw whenever that call returns, and the user's `pure` leaves no room for a frame.
        return (frame == Frames.EVERYTHING || frameUnclaimed)
                && listedExceptions.stream().anyMatch(type -> type.isAssignableFrom(RuntimeException.class));
    }

    boolean hasMeasure() {
        return !measures.isEmpty();
    }

    /** The value of {@code measured_by} in the pre-state; empty if there is none. */
    List<BigInteger> measure() {
        return measures.stream().flatMap(clause -> clause.get().stream()).toList();
    }

    public List<Class<?>> listedExceptions() {
        return listedExceptions;
    }

    /** Whether the precondition holds. If so the frame is read too, as the intersection of the case's frames. */
    boolean applies() {
        for (Compiled<Boolean> clause : pre) {
            if (!clause.get()) return false;
        }
        frame = pure ? Frames.NOTHING
                : assignable.stream().map(Compiled::get).reduce(Predicate::and).orElse(Frames.EVERYTHING);
        return true;
    }

    public boolean mayWrite(Location location) {
        return frame.test(location);
    }

    void judge(Outcome outcome) {
        thrown = outcome.thrown();
        if (source.behavior() == (thrown == null ? SpecCase.Behavior.EXCEPTIONAL : SpecCase.Behavior.NORMAL)) {
            String says = thrown == null ? " says that it throws" : " says that it returns";
            throw new Fault(Fault.Kind.EXCEPTION, "the case on line " + line() + says);
        }
        for (Compiled<Boolean> clause : thrown == null ? ensures : signals) {
            if (!clause.get()) {
                Fault.Kind kind = thrown == null ? Fault.Kind.POSTCONDITION : Fault.Kind.EXCEPTION;
                throw new Fault(kind, clause.clause() + " is false");
            }
        }
        for (Snapshot.Change change : outcome.transition().changes()) {
            if (!frameUnclaimed && !mayWrite(change.location())) {
                String where = new Describer().location(change.location());
                throw new Fault(Fault.Kind.FRAME, "the case on line " + line() + " may not write " + where);
            }
        }
    }
}
