package farspec.verdict;

import farspec.contract.Contract;
import farspec.contract.Fault;
import farspec.contract.Outcome;
import farspec.eval.Types;
import farspec.heap.Describer;
import farspec.heap.Layout;
import farspec.heap.Location;
import farspec.heap.Snapshot;
import farspec.program.ClassDecl;
import farspec.program.MethodDecl;
import farspec.program.Program;
import farspec.runtime.Activation;
import farspec.runtime.Hooks;
import farspec.runtime.Inconclusive;
import farspec.runtime.Writes;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One run of a method: its inputs, what it writes, and where it stores or passes what it must not. */
final class Trace implements Hooks.Observer, Writes.Listener {
    /** Of a run's calls, only so many are judged. */
    private static final int MOST_CALLS = 200;

    /**
     * A duty that was broken on a line of the method.
     *
     * @param isSure whether it happened in the outermost call, and by any reading of an inherited contract
     */
    private record Breach(String kind, int line, boolean isSure, String what) {}

    private final Program program;
    private final MethodDecl method;
    private final List<Object> arguments;
    private final Snapshot before;
    private final Map<Integer, Callee> callees;
    private final List<Location> written = new ArrayList<>();
    private final List<Breach> breaches = new ArrayList<>();
    private Object self;
    private int depth;
    private int calls;

    Trace(Excerpts subject, Map<Integer, Callee> callees, Object self, List<Object> arguments, Snapshot before) {
        this.program = subject.program();
        this.method = subject.method();
        this.callees = callees;
        this.self = self;
        this.arguments = arguments;
        this.before = before;
    }

    MethodDecl method() {
        return method;
    }

    /** For a constructor, null until its object is made. */
    Object self() {
        return self;
    }

    List<Object> arguments() {
        return arguments;
    }

    Snapshot before() {
        return before;
    }

    /** The locations of the pre-state that the code stored a value in. */
    List<Location> written() {
        return written;
    }

    static String describe(Location location) {
        return new Describer().location(location);
    }

    @Override
    public void field(Object object, Class<?> through, String name, int line) {
        Field field = Types.hierarchy(through).stream()
                .flatMap(type -> Arrays.stream(type.getDeclaredFields()))
                .filter(each -> each.getName().equals(name))
                .findFirst().orElseThrow();
        if (!field.trySetAccessible()) return;
        Location location = Location.of(object == null ? new Layout.Statics(field.getDeclaringClass()) : object, field);
        if (object == null || before.contains(object)) written.add(location);
        ClassDecl.FieldDecl declared = program.declaration(field);
        if (declared != null && !declared.nullable() && location.get() == null) {
            breaches.add(new Breach("null", line, depth == 1, "it stores null in " + name));
        }
    }

    @Override
    public void element(Object array, int index) {
        if (before.contains(array)) written.add(new Location(array, null, index));
    }

    @Override
    public Activation enter(int id, Object receiver, Object[] given) {
        // The constructor of a superclass is entered first.
        if (self == null && method.isConstructor() && program.find(method.owner()).isInstance(receiver)) {
            self = receiver;
        }
        if (calls++ < MOST_CALLS) judgeCall(callees.get(id), receiver, Arrays.asList(given));
        depth++;
        return new Activation() {
            @Override
            public void leave(Object result, Throwable thrown) {
                depth--;
            }
        };
    }

    private void judgeCall(Callee callee, Object receiver, List<Object> given) {
        // A bridge method has no line of its own.
        StackWalker.StackFrame caller = StackWalker.getInstance().walk(frames -> frames
                .dropWhile(frame -> !frame.getClassName().equals(callee.method().owner()))
                .skip(1)
                .filter(frame -> !frame.getMethodName().equals(callee.method().name())
                        || method.spans(frame.getLineNumber()))
                .findFirst()).orElse(null);
        if (caller == null || !caller.getClassName().equals(method.owner()) || !method.spans(caller.getLineNumber())) {
            return;
        }
        int line = caller.getLineNumber();
        boolean isSure = depth == 1 && !callee.overrides();
        for (int i = 0; i < given.size(); i++) {
            MethodDecl.Parameter parameter = callee.method().parameters().get(i);
            if (given.get(i) == null && (!parameter.nullable() || callee.overrides())) {
                breaches.add(new Breach("null", line, isSure, "it passes null for " + parameter.name()));
            }
        }
        try {
            List<Contract> cases = callee.cases();
            cases.forEach(each -> each.enter(receiver, given));
            long met = cases.stream().filter(Contract::isAllowed).count();
            if (met < cases.size() && (met == 0 || callee.overrides())) {
                breaches.add(new Breach("precondition", line, isSure, "no case of " + callee.method().name()
                        + " applies"));
            }
        } catch (Fault | Inconclusive cannotTell) {
            breaches.add(new Breach("precondition", line, false, cannotTell.getMessage()));
        }
    }

    /** How the run broke a duty of the kind {@code null} or {@code precondition}; null if it did not. */
    String breach(Obligation duty, Outcome outcome, boolean mayBe) {
        for (Breach each : breaches) {
            if (each.kind().equals(duty.kind()) && each.line() == duty.line() && (each.isSure() || mayBe)) {
                return each.what();
            }
        }
        if (!duty.kind().equals("null") || outcome == null || outcome.thrown() != null) return null;
        if (method.isConstructor()) {
            boolean leavesNull = Location.within(self).stream().anyMatch(field -> field.get() == null
                    && duty.text().replace("`", "").startsWith(field.field().getName() + " "));
            return leavesNull && duty.line() == method.line() ? "it leaves the field null" : null;
        }
        // Which `return` ran is known only if there is just one.
        boolean isOnlyReturn = method.text().split("\\breturn\\b", -1).length == 2;
        boolean returnsNull = outcome.result() == null && !method.nullable()
                && method.textOfLine(duty.line()).matches(".*\\breturn\\b.*[^ ;];.*");
        return returnsNull && (mayBe || isOnlyReturn) ? "it returns null" : null;
    }
}
