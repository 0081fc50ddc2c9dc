package farspec.verdict;

import farspec.contract.Claims;
import farspec.contract.Contract;
import farspec.eval.Types;
import farspec.jml.Annotations;
import farspec.jml.Clause;
import farspec.jml.SpecCase;
import farspec.program.MethodDecl;
import farspec.program.Program;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;

/** Cuts a method's JML down to one obligation, so that any fault of what is left is a fault of that obligation. */
record Excerpts(Program program, MethodDecl method) {
    private static final Map<String, Clause.Kind> CLAUSES = Map.of("ensures", Clause.Kind.ENSURES,
            "signals", Clause.Kind.SIGNALS, "signals_only", Clause.Kind.SIGNALS_ONLY,
            "assignable", Clause.Kind.ASSIGNABLE, "loop_invariant", Clause.Kind.LOOP_INVARIANT,
            "decreases", Clause.Kind.DECREASES);
    private static final Map<String, SpecCase.Behavior> BEHAVIORS =
            Map.of("normal_behavior", SpecCase.Behavior.NORMAL, "exceptional_behavior", SpecCase.Behavior.EXCEPTIONAL);

    /** The method, and then those that it overrides. */
    List<MethodDecl> owners() {
        List<MethodDecl> owners = new ArrayList<>(List.of(method));
        if (!(program.executable(method) instanceof Method own) || !isVirtual(own)) return owners;
        Types.hierarchy(own.getDeclaringClass()).stream()
                .skip(1)
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(above -> isVirtual(above) && above.getName().equals(own.getName()))
                .filter(above -> above.getParameterCount() == own.getParameterCount() && takesAllOf(above, own))
                .map(program::declaration)
                .filter(Objects::nonNull)
                .forEach(owners::add);
        return owners;
    }

    private static boolean isVirtual(Method method) {
        return (method.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) == 0;
    }

    /** A type variable may stand for the override's narrower type. */
    private static boolean takesAllOf(Method above, Method own) {
        for (int i = 0; i < own.getParameterCount(); i++) {
            boolean isVariable = above.getGenericParameterTypes()[i] instanceof TypeVariable;
            if (!isVariable && above.getParameterTypes()[i] != own.getParameterTypes()[i]) return false;
        }
        return true;
    }

    /** A contract for each case that binds the method, with only its precondition. */
    List<Contract> preconditions() {
        return cases((owner, each) -> each.reduced(SpecCase.Behavior.LIGHTWEIGHT, clause -> false));
    }

    /** As {@link #preconditions}, of the cases that say which exceptions are allowed. */
    List<Contract> aboutExceptions() {
        return cases((owner, each) -> BEHAVIORS.containsValue(each.behavior()) || each.clauses().stream()
                .anyMatch(clause -> clause.kind() == Clause.Kind.SIGNALS || clause.kind() == Clause.Kind.SIGNALS_ONLY)
                ? each.reduced(SpecCase.Behavior.LIGHTWEIGHT, clause -> false) : null);
    }

    /** A contract with no clauses, which is pure if that is asked for. */
    Contract bare(boolean isPure) {
        return contract(method, List.of(), isPure ? Set.of("pure") : Set.of(), clause -> false);
    }

    /** A contract for each case that has the obligation. An inherited one has the line of the method's name. */
    List<Contract> ofCases(Obligation duty) {
        return cases((owner, each) -> {
            Predicate<Integer> isThere = line -> duty.line() == (owner == method ? line : method.line());
            if (each.behavior() == BEHAVIORS.get(duty.kind()) && isThere.test(each.keywordLine())) {
                return each.reduced(each.behavior(), clause -> false);
            }
            Predicate<Clause> isMeant =
                    clause -> clause.kind() == CLAUSES.get(duty.kind()) && isThere.test(clause.line())
                            && duty.quotes(clause);
            return each.clauses().stream().anyMatch(isMeant)
                    ? each.reduced(SpecCase.Behavior.LIGHTWEIGHT, isMeant) : null;
        });
    }

    /** Null if no loop has the clause. */
    Contract ofLoop(Obligation duty) {
        Predicate<Clause> isMeant =
                clause -> clause.kind() == CLAUSES.get(duty.kind()) && clause.line() == duty.line()
                        && duty.quotes(clause);
        boolean isFound =
                method.loops().values().stream().flatMap(loop -> loop.jml().clauses().stream()).anyMatch(isMeant);
        return isFound ? contract(method, List.of(), Set.of(), isMeant) : null;
    }

    /** An inner call may fall into any case, so all the measures stay. */
    Contract ofMeasures() {
        List<SpecCase> cases = method.jml().cases().stream()
                .map(each -> each.reduced(SpecCase.Behavior.LIGHTWEIGHT, clause ->
                        clause.kind() == Clause.Kind.MEASURED_BY))
                .toList();
        return contract(method, cases, Set.of(), clause -> false);
    }

    private interface Cut {
        /** Null if the case is left out. */
        SpecCase of(MethodDecl owner, SpecCase whole);
    }

    private List<Contract> cases(Cut cut) {
        List<Contract> contracts = new ArrayList<>();
        for (MethodDecl owner : owners()) {
            for (SpecCase whole : owner.jml().cases()) {
                SpecCase left = cut.of(owner, whole);
                if (left != null) contracts.add(contract(owner, List.of(left), Set.of(), clause -> false));
            }
        }
        return contracts;
    }

    private Contract contract(MethodDecl owner, List<SpecCase> cases, Set<String> marks,
            Predicate<Clause> loopClauses) {
        Annotations jml = new Annotations(marks, cases, List.of(), owner.jml().problems());
        Claims claims = new Claims(each -> true, each -> true, loopClauses, true, Claims.Unknown.ANY_CALL);
        return new Contract(program, owner.with(jml), claims);
    }
}
