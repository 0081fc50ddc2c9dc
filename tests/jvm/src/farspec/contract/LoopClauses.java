package farspec.contract;

import farspec.eval.Code;
import farspec.eval.Numbers;
import farspec.eval.Scope;
import farspec.eval.Ty;
import farspec.eval.Variable;
import farspec.heap.Snapshot;
import farspec.heap.Transition;
import farspec.jml.Clause;
import farspec.jml.ExprParser;
import farspec.program.MethodDecl;
import farspec.runtime.Activation;
import farspec.runtime.Hooks;
import farspec.runtime.Inconclusive;
import farspec.runtime.Overflow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Evaluates a method's {@code loop_invariant} and {@code decreases} clauses while it runs. */
public final class LoopClauses {
    /** How often one run checks loop clauses. Evaluating an invariant once may cost as much as the whole loop. */
    private static final int MOST_HEADS = 120;

    private final Claims claims;
    private final Variable self;
    private final Map<Integer, Loop> loops = new HashMap<>();

    private Snapshot before;
    private Transition transition;
    private int heads;
    private Fault fault;
    private boolean wasNegative;
    private boolean hadOverflowed;

    LoopClauses(MethodDecl method, Claims claims, Scope entry, Map<String, Variable> parameters, Variable self) {
        this.claims = claims;
        this.self = self;
        Scope during = entry.after(() -> transition, parameters);
        method.loops().forEach((id, loop) -> loops.put(id, new Loop(loop, during)));
    }

    /** The watcher for one call of the method, which starts in the given state. */
    public Activation watch(Snapshot preState) {
        before = preState;
        heads = 0;
        fault = null;
        wasNegative = false;
        return new Activation() {
            @Override
            public Hooks.LoopWatcher enterLoop(int loop) {
                return loops.get(loop).new Pass();
            }
        };
    }

    /** The first fault of the last run, or null. */
    public Fault fault() {
        return fault;
    }

    /** Whether there is a fault, and an integer operation had wrapped around before it. */
    public boolean failedAfterOverflow() {
        return fault != null && hadOverflowed;
    }

    /** Whether an iteration began with a negative measure. That is a fault only if the loop then goes on. */
    public boolean wasNegative() {
        return wasNegative;
    }

    private final class Loop {
        private final List<Variable> locals = new ArrayList<>();
        private final Variable count = new Variable(Ty.INT);
        private final List<Compiled<Boolean>> invariants = new ArrayList<>();
        private final List<Compiled<BigInteger>> measures = new ArrayList<>();

        Loop(MethodDecl.Loop loop, Scope outer) {
            Contract.requireReadable(loop.jml().problems());
            Scope scope = outer.with("\\count", count).with("\\index", count);
            loop.locals().forEach((name, type) -> {
                locals.add(new Variable(outer.types().resolve(ExprParser.parseType(type))));
                scope.variables().put(name, locals.get(locals.size() - 1));
            });
            for (Clause clause : loop.jml().clauses()) {
                if (!claims.loopClauses().test(clause)) continue;
                if (clause.kind() != Clause.Kind.DECREASES) invariants.add(Compiled.predicate(clause, scope));
                else measures.add(Compiled.of(clause, () -> measure(scope.compile(clause.parts().get(0)).asInteger())));
            }
        }

        private static Supplier<BigInteger> measure(Code code) {
            return () -> Numbers.big(code.get());
        }

        /** One execution of the loop, from its entry. */
        private final class Pass implements Hooks.LoopWatcher {
            private final BigInteger[] previous = new BigInteger[measures.size()];
            private int iterations;
            private boolean left;

            @Override
            public void atBody() {
                for (BigInteger measure : previous) wasNegative |= measure != null && measure.signum() < 0;
            }

            @Override
            public void leave() {
                left = true;
            }

            @Override
            public void atHead(Object receiver, Object[] values) {
                if (left || fault != null || heads++ > MOST_HEADS) return;
                self.set(receiver);
                count.setFromJava(iterations++);
                for (int i = 0; i < values.length; i++) locals.get(i).setFromJava(values[i]);
                transition = new Transition(before);
                hadOverflowed = Overflow.happened();
                try {
                    requireInvariants();
                    requireProgress();
                } catch (Fault found) {
                    fault = found;
                } catch (Inconclusive tooCostly) {
                    heads = MOST_HEADS + 1;
                }
            }

            private void requireInvariants() {
                for (Compiled<Boolean> invariant : invariants) {
                    if (!invariant.get()) throw fault(Fault.Kind.INVARIANT, invariant, "is false");
                }
            }

            /** A measure is not negative where an iteration starts, and each iteration lowers it. */
            private void requireProgress() {
                for (int i = 0; i < previous.length; i++) {
                    BigInteger now = measures.get(i).get();
                    if (previous[i] != null && (previous[i].signum() < 0 || now.compareTo(previous[i]) >= 0)) {
                        throw fault(Fault.Kind.DECREASES, measures.get(i), "goes from " + previous[i] + " to " + now);
                    }
                    previous[i] = now;
                }
            }

            private Fault fault(Fault.Kind kind, Compiled<?> clause, String what) {
                return new Fault(kind, clause.clause() + " " + what + " after " + (iterations - 1) + " iterations");
            }
        }
    }
}
