package farspec.contract;

import farspec.eval.Scope;
import farspec.eval.Ty;
import farspec.eval.Types;
import farspec.eval.Variable;
import farspec.heap.Describer;
import farspec.heap.Location;
import farspec.heap.Transition;
import farspec.program.ClassDecl;
import farspec.program.MethodDecl;
import farspec.program.Program;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** All that a method's JML claims: its cases, its marks and its loop clauses. */
public final class Contract {
    private final Program program;
    private final MethodDecl method;
    private final Claims claims;
    private final Executable executable;
    private final Variable self;
    private final Variable result;
    private final Map<String, Variable> parameters = new LinkedHashMap<>();
    private final List<Case> cases = new ArrayList<>();
    private final Scope entry;

    private Transition transition;

    /** Throws a fault if the JML cannot be read. */
    public Contract(Program program, MethodDecl method, Claims claims) {
        this.program = program;
        this.method = method;
        this.claims = claims;
        this.executable = program.executable(method);
        requireReadable(method.jml().problems());
        Class<?> owner = executable.getDeclaringClass();
        for (MethodDecl.Parameter parameter : method.parameters()) {
            parameters.put(parameter.name(), new Variable(parameterType(parameters.size())));
        }
        self = new Variable(Ty.declared(owner));
        result = executable instanceof Method plain && plain.getReturnType() != void.class
                ? new Variable(Ty.of(plain.getGenericReturnType(), Map.of()))
                : null;
        Scope statics = Scope.of(new Types(program, owner, executable), parameters);
        entry = Modifier.isStatic(executable.getModifiers()) ? statics : statics.with("this", self);
        UnaryOperator<Scope> threw = scope -> scope.after(() -> transition, Map.of());
        UnaryOperator<Scope> returned = scope -> result == null
                ? threw.apply(scope) : threw.apply(scope).with("\\result", result);
        method.jml().cases().forEach(each -> cases.add(new Case(each, method, claims, entry, returned, threw)));
    }

    static void requireReadable(List<String> problems) {
        if (!problems.isEmpty()) throw new Fault(Fault.Kind.UNREADABLE, problems.get(0));
    }

    public MethodDecl method() {
        return method;
    }

    public Executable executable() {
        return executable;
    }

    /** The cases that must be true. */
    public List<Case> cases() {
        return cases.stream().filter(Case::isClaimed).toList();
    }

    /** A generic signature leaves out the parameters that javac adds; a plain one has them. */
    public Ty parameterType(int index) {
        Type[] types = executable.getGenericParameterTypes();
        int hidden = types.length == executable.getParameterCount() ? Program.hiddenParameters(executable) : 0;
        return Ty.of(types[hidden + index], Map.of());
    }

    public LoopClauses loopClauses() {
        return new LoopClauses(method, claims, entry, parameters, self);
    }

    /** Takes the inputs of a call. A constructor has no receiver yet. */
    public void enter(Object receiver, List<Object> arguments) {
        self.set(receiver);
        Iterator<Object> next = arguments.iterator();
        parameters.values().forEach(parameter -> parameter.setFromJava(next.next()));
    }

    /** Whether the user's own precondition, if there is one, is defined and true. */
    public boolean isAllowed() {
        List<Case> own = cases.stream().filter(each -> !each.isInferred()).toList();
        try {
            return own.isEmpty() || own.stream().filter(Case::applies).count() > 0;
        } catch (Fault illDefined) {
            return false;
        }
    }

    /** The cases that must be true and whose preconditions hold now. */
    public List<Case> applicable() {
        return cases.stream().filter(each -> each.isClaimed() && each.applies()).toList();
    }

    /** Whether farspec printed cases, and none of them is among these. */
    public boolean leavesGap(List<Case> applicable) {
        return cases.stream().anyMatch(Case::isInferred) && applicable.stream().noneMatch(Case::isInferred);
    }

    /** Names the object that a constructor is building, which its clauses may read even if it throws. */
    public void setConstructed(Object object) {
        self.set(object);
    }

    /** Throws the first fault that the outcome shows. */
    public void judge(List<Case> applicable, Outcome outcome) {
        if (result != null && outcome.thrown() == null && outcome.result() == null && !method.nullable()) {
            throw new Fault(Fault.Kind.NULL, "the result is null but not nullable");
        }
        judgeClauses(applicable, outcome);
        transition.changes().forEach(change -> requireNonNull(change.location()));
    }

    /** As {@link #judge}, but without the non-null defaults. */
    public void judgeClauses(List<Case> applicable, Outcome outcome) {
        transition = outcome.transition();
        if (method.isConstructor() && outcome.result() != null) self.set(outcome.result());
        if (result != null) result.setFromJava(outcome.result());
        applicable.forEach(each -> each.judge(outcome));
        if (method.isPure() && claims.pure() && !transition.changes().isEmpty()) {
            Location written = transition.changes().get(0).location();
            throw new Fault(Fault.Kind.FRAME, "it is pure but writes " + new Describer().location(written));
        }
    }

    public boolean accepts(List<Case> applicable, Outcome outcome) {
        try {
            judge(applicable, outcome);
            return true;
        } catch (Fault rejected) {
            return false;
        }
    }

    public void requireNonNull(Location location) {
        ClassDecl.FieldDecl field = location.field() == null ? null : program.declaration(location.field());
        if (field != null && !field.nullable() && location.get() == null) {
            throw new Fault(Fault.Kind.NULL, new Describer().location(location) + " is left null but is not nullable");
        }
    }
}
