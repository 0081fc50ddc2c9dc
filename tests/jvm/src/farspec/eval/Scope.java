package farspec.eval;

import farspec.heap.Transition;
import farspec.jml.Expr;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;

/**
 * What an expression may name, and how it does arithmetic.
 *
 * @param variables by name; {@code this}, {@code \result} and {@code \count} are among them where they exist
 * @param entry the parameters' entry values, which {@code \old} brings back inside a loop
 * @param transition the run so far; null in a precondition
 * @param wraps whether integer arithmetic is Java's
 */
public record Scope(
        Types types,
        Map<String, Variable> variables,
        Map<String, Variable> entry,
        Supplier<Transition> transition,
        boolean wraps) {

    /** The variables of patterns are added to the map as they are met, so each scope has its own. */
    public Scope {
        variables = new HashMap<>(variables);
    }

    public static Scope of(Types types, Map<String, Variable> variables) {
        return new Scope(types, variables, Map.of(), null, false);
    }

    public Scope with(String name, Variable variable) {
        Scope inner = wrapping(wraps);
        inner.variables.put(name, variable);
        return inner;
    }

    /** This scope at a later time. */
    public Scope after(Supplier<Transition> run, Map<String, Variable> parameters) {
        return new Scope(types, variables, parameters, run, wraps);
    }

    Scope wrapping(boolean wrapping) {
        return new Scope(types, variables, entry, transition, wrapping);
    }

    Scope atEntry() {
        Scope old = wrapping(wraps);
        old.variables.putAll(entry);
        return old;
    }

    public Code compile(Expr expr) {
        return Expressions.compile(expr, this);
    }
}
