package farspec.contract;

import farspec.eval.IllDefined;
import farspec.eval.Scope;
import farspec.jml.Clause;
import farspec.jml.Unreadable;
import java.util.function.Supplier;

/** A clause and what it was compiled to. Its faults name the clause. */
record Compiled<T>(Clause clause, Supplier<T> evaluation) {
    static <T> Compiled<T> of(Clause clause, Supplier<Supplier<T>> compiler) {
        try {
            return new Compiled<>(clause, compiler.get());
        } catch (Unreadable problem) {
            throw new Fault(Fault.Kind.UNREADABLE, clause + ": " + problem.getMessage());
        }
    }

    /** The last part of a clause is its predicate. */
    static Compiled<Boolean> predicate(Clause clause, Scope scope) {
        return of(clause, () -> scope.compile(clause.parts().get(clause.parts().size() - 1)).asBoolean()::holds);
    }

    T get() {
        try {
            return evaluation.get();
        } catch (IllDefined problem) {
            throw new Fault(Fault.Kind.ILL_DEFINED, clause + " is ill defined: " + problem.getMessage());
        }
    }
}
