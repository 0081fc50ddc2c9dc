package farspec.check;

import farspec.contract.Contract;
import farspec.contract.Outcome;
import farspec.eval.Ty;
import farspec.eval.Types;
import farspec.heap.Describer;
import farspec.heap.Layout;
import farspec.heap.Location;
import farspec.heap.Snapshot;
import farspec.heap.Transition;
import farspec.input.Allocator;
import farspec.input.Inputs;
import farspec.input.World;
import farspec.program.MethodDecl;
import farspec.program.Program;
import farspec.runtime.Hooks;
import farspec.runtime.Inconclusive;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The inputs of one run, and the means to run the real method on them. */
public final class Call {
    private final World world;
    private final Contract contract;
    private final Executable executable;
    private final List<Object> arguments = new ArrayList<>();
    /** Arguments for the parameters that javac adds: an enclosing instance first, and captured locals last. */
    private final List<Object> leading = new ArrayList<>();
    private final List<Object> trailing = new ArrayList<>();
    private final Object receiver;
    private final boolean asserting;

    public Call(World world, Contract contract, Inputs inputs, Predicate<Class<?>> inherits, boolean asserting) {
        this.world = world;
        this.contract = contract;
        this.executable = contract.executable();
        this.asserting = asserting;
        Class<?> owner = executable.getDeclaringClass();
        boolean virtual = executable instanceof Method && !Modifier.isStatic(executable.getModifiers());
        receiver = virtual ? inputs.object(Ty.declared(owner), inherits) : null;
        Class<?>[] types = executable.getParameterTypes();
        int next = 0;
        while (next < Program.hiddenParameters(executable)) leading.add(inputs.value(Ty.of(types[next++]), false));
        for (MethodDecl.Parameter parameter : contract.method().parameters()) {
            arguments.add(inputs.value(contract.parameterType(arguments.size()), parameter.nullable()));
        }
        for (next += arguments.size(); next < types.length; next++) {
            trailing.add(inputs.value(Ty.of(types[next]), false));
        }
    }

    /** Whether a receiver of this class runs the method, and no override of it. */
    public static boolean inherits(Class<?> receiver, Executable method) {
        return Types.hierarchy(receiver).stream()
                .filter(each -> !each.isAssignableFrom(method.getDeclaringClass()))
                .flatMap(each -> namesakes(each, method))
                .findAny()
                .isEmpty();
    }

    static Stream<Method> namesakes(Class<?> type, Executable method) {
        return Arrays.stream(type.getDeclaredMethods())
                .filter(each -> each.getName().equals(method.getName()))
                .filter(each -> Arrays.equals(each.getParameterTypes(), method.getParameterTypes()));
    }

    public List<Object> arguments() {
        return arguments;
    }

    public Object receiver() {
        return receiver;
    }

    private List<Object> allArguments() {
        List<Object> all = new ArrayList<>(leading);
        all.addAll(arguments);
        all.addAll(trailing);
        return all;
    }

    List<Object> roots() {
        List<Object> roots = allArguments();
        roots.add(receiver);
        return roots;
    }

    /** An inner class's constructor has no object yet, but its clauses may name the enclosing one. */
    void enter(Inputs inputs) {
        Object self = receiver;
        Field outer = leading.size() == 1 ? Program.outerField(executable.getDeclaringClass()) : null;
        if (outer != null && outer.trySetAccessible()) {
            self = Allocator.blank(world.stubs().concrete(executable.getDeclaringClass()), inputs);
            Location.of(self, outer).set(leading.get(0));
        }
        contract.enter(self, arguments);
        Hooks.asserting = asserting;
    }

    /** At the first use of a class, an exception in its static initialiser is an outcome like any other. */
    Outcome run(Snapshot before, boolean firstUse) {
        Outcome outcome = invoke(world, executable, receiver, allArguments());
        Throwable thrown = outcome.thrown();
        Hooks.requireUnspoiled(firstUse && thrown instanceof ExceptionInInitializerError ? thrown.getCause() : thrown);
        return new Outcome(outcome.result(), thrown, new Transition(before));
    }

    /** Runs a method or a constructor. The outcome has no transition. */
    public static Outcome invoke(World world, Executable executable, Object receiver, List<Object> arguments) {
        try {
            Object result = executable instanceof Method method
                    ? method.invoke(receiver, arguments.toArray()) : construct(world, executable, arguments);
            return new Outcome(result, null, null);
        } catch (InvocationTargetException threw) {
            return new Outcome(null, threw.getCause(), null);
        } catch (ReflectiveOperationException | IllegalArgumentException refused) {
            throw new Inconclusive("it cannot be called: " + refused.getMessage());
        }
    }

    /** Through a handle, since plain reflection refuses an enum's constructor. */
    private static Object construct(World world, Executable executable, List<Object> arguments)
            throws ReflectiveOperationException {
        Class<?> type = world.stubs().concrete(executable.getDeclaringClass());
        Constructor<?> constructor = type.getDeclaredConstructor(executable.getParameterTypes());
        constructor.setAccessible(true);
        if (!type.isEnum()) return constructor.newInstance(arguments.toArray());
        var handle = MethodHandles.lookup().unreflectConstructor(constructor).asFixedArity();
        try {
            return handle.invokeWithArguments(arguments);
        } catch (Throwable thrown) {
            throw new InvocationTargetException(thrown);
        }
    }

    /** The input, and what became of it if the method ran. Static fields are shown where the method names them. */
    public String describe(List<Layout.Statics> statics, Outcome outcome) {
        Describer describer = new Describer();
        if (outcome == null) return describeInput(statics, describer);
        StringBuilder text =
                new StringBuilder(outcome.transition().inPreState(() -> describeInput(statics, describer)));
        text.append(outcome.thrown() != null ? "\nit threw " + outcome.thrown().getClass().getName()
                : executable instanceof Method method && method.getReturnType() == void.class ? "\nit returned"
                : "\nit returned " + describer.value(outcome.result()));
        outcome.transition().changes().stream().limit(8).forEach(change -> text.append("; ")
                .append(describer.location(change.location())).append(" := ").append(describer.value(change.after())));
        return text.toString();
    }

    private String describeInput(List<Layout.Statics> statics, Describer describer) {
        List<String> parts = new ArrayList<>();
        MethodDecl method = contract.method();
        if (receiver != null) parts.add("this = " + describer.value(receiver));
        for (int i = 0; i < arguments.size(); i++) {
            parts.add(method.parameters().get(i).name() + " = " + describer.value(arguments.get(i)));
        }
        Set<String> words = new HashSet<>(Arrays.asList(method.text().split("\\W+")));
        statics.stream()
                .flatMap(owner -> Location.within(owner).stream())
                .filter(field -> words.contains(field.field().getName()) && !field.field().isEnumConstant())
                .forEach(field -> parts.add(describer.location(field) + " = " + describer.value(field.get())));
        if (words.contains("assert")) parts.add(asserting ? "assertions on" : "assertions off");
        return parts.isEmpty() ? "no input" : "with " + String.join(", ", parts);
    }
}
