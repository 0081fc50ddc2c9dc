package farspec.contract;

import farspec.eval.Scope;
import farspec.eval.Ty;
import farspec.eval.Types;
import farspec.eval.Variable;
import farspec.heap.Layout;
import farspec.jml.Clause;
import farspec.program.ClassDecl;
import farspec.program.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The user's class invariants, which every input must keep. */
public final class Invariants {
    private record Declared(Variable self, List<Compiled<Boolean>> clauses) {}

    private final Program program;
    /** Which of the invariants are looked at. */
    private final Predicate<Clause> counts;
    private final Map<Class<?>, List<Declared>> ofInstances = new HashMap<>();
    private final Map<Class<?>, List<Declared>> ofClasses = new HashMap<>();

    public Invariants(Program program, Predicate<Clause> counts) {
        this.program = program;
        this.counts = counts;
    }

    /** The owner is an object or a {@link Layout.Statics}. */
    public boolean holdFor(Object owner) {
        for (Declared declared : of(owner)) {
            declared.self().set(owner);
            try {
                if (!declared.clauses().stream().allMatch(Compiled::get)) return false;
            } catch (Fault illDefined) {
                return false;
            }
        }
        return true;
    }

    private List<Declared> of(Object owner) {
        if (owner instanceof Layout.Statics statics) {
            return ofClasses.computeIfAbsent(statics.type(), type ->
                    compile(List.of(type), Clause.Kind.STATIC_INVARIANT));
        }
        return ofInstances.computeIfAbsent(owner.getClass(), type ->
                compile(Types.hierarchy(type), Clause.Kind.INVARIANT));
    }

    private List<Declared> compile(List<Class<?>> types, Clause.Kind kind) {
        List<Declared> compiled = new ArrayList<>();
        for (Class<?> type : types) {
            ClassDecl decl = program.declaration(type);
            if (decl == null) continue;
            Contract.requireReadable(decl.problems());
            Variable self = new Variable(Ty.declared(type));
            Map<String, Variable> names = kind == Clause.Kind.INVARIANT ? Map.of("this", self) : Map.of();
            Scope scope = Scope.of(new Types(program, type, null), names);
            List<Compiled<Boolean>> clauses = decl.invariants().stream()
                    .filter(clause -> clause.kind() == kind && counts.test(clause))
                    .map(clause -> Compiled.predicate(clause, scope))
                    .toList();
            if (!clauses.isEmpty()) compiled.add(new Declared(self, clauses));
        }
        return compiled;
    }
}
