package farspec.contract;

import farspec.eval.Code;
import farspec.eval.Frames;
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
    private final boolean pure;

    private Predicate<Location> frame;
    private Throwable thrown;

    /** The two functions give the scopes after a return and after a throw. */
    Case(SpecCase source, MethodDecl method, Scope entry, UnaryOperator<Scope> returned, UnaryOperator<Scope> threw) {
        this.source = source;
        this.inferred = method.jml().isInferred(source);
        this.pure = method.isPure();
        Scope scope = entry;
        for (Clause clause : source.clauses()) {
            Scope here = scope;
            switch (clause.kind()) {
                case OLD -> scope = declare(clause, here);
                case REQUIRES -> pre.add(Compiled.predicate(clause, here));
                case ENSURES -> ensures.add(Compiled.predicate(clause, returned.apply(here)));
                case SIGNALS -> signals.add(Compiled.of(clause, () -> signals(clause, threw.apply(here))));
                case SIGNALS_ONLY -> signals.add(Compiled.of(clause, () -> signalsOnly(clause, here)));
                case ASSIGNABLE -> assignable.add(Compiled.of(clause, () -> Frames.compile(clause.parts(), here)));
                // A run that does not end is inconclusive, so `diverges` is only read.
                default -> Compiled.predicate(clause, here);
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

    /** Whether the case looks like one for a call of unknown code, which may throw any {@code Error}. */
    private boolean allowsAnyError() {
        return source.behavior() != SpecCase.Behavior.EXCEPTIONAL && frame == Frames.EVERYTHING;
    }

    public int line() {
        return source.line();
    }

    boolean isInferred() {
        return inferred;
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
            if (!mayWrite(change.location())) {
                String where = new Describer().location(change.location());
                throw new Fault(Fault.Kind.FRAME, "the case on line " + line() + " may not write " + where);
            }
        }
    }
}
