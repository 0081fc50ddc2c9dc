package farspec.replay;

import farspec.check.Call;
import farspec.check.Json;
import farspec.heap.Describer;
import farspec.heap.Layout;
import farspec.heap.Location;
import farspec.input.World;
import farspec.program.MethodDecl;
import farspec.program.Program;
import farspec.runtime.Hooks;
import farspec.runtime.Inconclusive;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The receiver, arguments and static fields of one call, made from farspec's list of names and values. */
public final class State {
    private final MethodDecl method;
    private final Executable executable;
    private final Class<?> owner;
    private final Vocabulary words;
    private final Assembler assembler;
    private final Object[] arguments;
    private Object receiver;

    /** The program must be freshly loaded, since the classes that the values do not need stay uninitialised. */
    public State(World world, MethodDecl method, Json inputs) {
        this.method = method;
        executable = world.program().executable(method);
        owner = executable.getDeclaringClass();
        words = new Vocabulary(world.program(), owner);
        assembler = new Assembler(world, words);
        arguments = Arrays.stream(executable.getParameterTypes()).map(Assembler::zero).toArray();
        Hooks.asserting = true;
        Hooks.answerer = assembler::answer;
        if (!world.program().initialise(owner)) throw new Inconclusive("its class cannot be initialised");
        if (arguments.length != method.parameters().size()) throw new Inconclusive("it has hidden parameters");
        Map<String, Spelled> given = read(inputs);
        if (executable instanceof Method && !Modifier.isStatic(executable.getModifiers())) makeReceiver(given);
        // An initialiser may write a static field, so those are set when all classes are initialised.
        Map<Location, Object> statics = new LinkedHashMap<>();
        given.forEach((name, value) -> {
            Object made = assembler.value(value, type(name), name);
            if (parameter(name) >= 0) arguments[parameter(name)] = made;
            else if (!Modifier.isStatic(field(name).getModifiers())) assembler.set(location(name), made);
            else if (world.program().initialise(field(name).getDeclaringClass())) statics.put(location(name), made);
        });
        statics.forEach(Location::set);
    }

    private static Map<String, Spelled> read(Json values) {
        Map<String, Spelled> all = new LinkedHashMap<>();
        values.items().forEach(each -> all.put(each.get("name").text(), Spelled.parse(each.get("value").text())));
        return all;
    }

    public static String describe(Json values) {
        return values.items().stream()
                .map(each -> each.get("name").text() + " = " + each.get("value").text())
                .collect(Collectors.joining(", "));
    }

    /** Takes out of the given values those that it uses up. */
    private void makeReceiver(Map<String, Spelled> given) {
        if (given.containsKey("this")) {
            receiver = assembler.value(given.remove("this"), owner, "this");
        } else if (owner.isRecord()) {
            Spelled fields =
                    new Spelled(Spelled.Form.PARENTHESES, owner.getSimpleName(), new ArrayList<>(), new ArrayList<>());
            for (String name : List.copyOf(given.keySet())) {
                if (parameter(name) >= 0 || Modifier.isStatic(field(name).getModifiers())) continue;
                fields.keys().add(Spelled.parse(field(name).getName()));
                fields.parts().add(given.remove(name));
            }
            receiver = assembler.value(fields, owner, "this");
        } else {
            receiver = assembler.name("this", withEnclosing(owner));
        }
        if (!Call.inherits(receiver.getClass(), executable)) throw new Inconclusive("an override would run");
    }

    /** A blank object, inside blank ones of the classes around it. */
    private Object withEnclosing(Class<?> type) {
        Object object = assembler.blank(type);
        Field outer = Program.outerField(type);
        if (outer != null && outer.trySetAccessible()) Location.of(object, outer).set(withEnclosing(outer.getType()));
        return object;
    }

    /** -1 if no parameter has the name. */
    private int parameter(String name) {
        return method.parameters().stream().map(MethodDecl.Parameter::name).toList().indexOf(name);
    }

    private Field field(String name) {
        return words.visibleField(name.replaceFirst("\\bthis\\.", ""));
    }

    private Location location(String name) {
        Field field = field(name);
        if (Modifier.isStatic(field.getModifiers())) {
            return Location.of(new Layout.Statics(field.getDeclaringClass()), field);
        }
        Object holder = receiver;
        while (!field.getDeclaringClass().isInstance(holder)) {
            Field outer = Program.outerField(holder.getClass());
            outer.setAccessible(true);
            holder = Location.read(outer, holder);
        }
        return Location.of(holder, field);
    }

    private Class<?> type(String name) {
        if (name.equals("this")) return owner;
        if (name.equals("\\result")) {
            return executable instanceof Method plain
                    ? plain.getReturnType() : owner;
        }
        if (parameter(name) < 0) return field(name).getType();
        return executable.getParameterTypes()[parameter(name)];
    }

    public Object receiver() {
        return receiver;
    }

    public List<Object> arguments() {
        return Arrays.asList(arguments);
    }

    /** Whether the values put null in an object's field that is not {@code nullable}. */
    public boolean hasForbiddenNull() {
        return assembler.hasForbiddenNull();
    }

    /** How the state differs from these values; null if it does not. */
    String difference(Json values, Object result) {
        Likeness likeness = new Likeness(words, receiver);
        for (Map.Entry<String, Spelled> each : read(values).entrySet()) {
            String name = each.getKey();
            Object real = name.equals("\\result") ? result : name.equals("this") ? receiver
                    : parameter(name) >= 0 ? arguments[parameter(name)] : location(name).get();
            if (!likeness.holds(each.getValue(), real, type(name), name)) {
                return name + " is " + new Describer().value(real) + ", or has other aliases";
            }
        }
        return null;
    }

    /** The method with a body that farspec names so, and that has this line; null if there is none. */
    public static MethodDecl find(Program program, String className, String name, int line) {
        return program.classes().stream()
                .filter(decl -> Vocabulary.isCalled(decl.name(), className))
                .flatMap(decl -> decl.methods().stream())
                .filter(method -> method.hasBody() && method.writtenName().equals(name) && method.spans(line))
                .findFirst()
                .orElse(null);
    }
}
