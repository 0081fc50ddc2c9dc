package farspec.replay;

import farspec.eval.Types;
import farspec.heap.Layout;
import farspec.heap.Location;
import farspec.input.Allocator;
import farspec.input.World;
import farspec.program.ClassDecl;
import farspec.runtime.Hooks;
import farspec.runtime.Inconclusive;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes the objects that spelled values describe. */
final class Assembler {
    /** The operands are the receiver and the arguments. */
    private record Answer(String name, List<Object> operands, Object result) {}

    private final List<Answer> answers = new ArrayList<>();
    private final World world;
    private final Vocabulary words;
    /** The objects so far, by the path at which each was first met. */
    private final Map<String, Object> named = new HashMap<>();
    private boolean hasForbiddenNull;

    Assembler(World world, Vocabulary words) {
        this.world = world;
        this.words = words;
    }

    Object value(Spelled value, Class<?> declared, String path) {
        if (value.form() == Spelled.Form.WORD) {
            Object known = named.get(value.text());
            return name(path, known != null ? known : words.constant(value.text(), declared));
        }
        Class<?> type = words.classOf(value, declared);
        try {
            if (type.isArray()) return array(value.parts(), type, path);
            if (value.form() == Spelled.Form.BRACES) return container(value, type, path);
            if (value.keys().size() < value.parts().size()) return name(path, wrapper(value.parts().get(0), type));
            return type.isRecord() ? name(path, record(value, type, path)) : object(value, type, path);
        } catch (ReflectiveOperationException refused) {
            throw new Inconclusive("cannot build a " + type.getSimpleName());
        }
    }

    Object name(String path, Object object) {
        if (object != null) named.put(path, object);
        return object;
    }

    /** An object whose fields are all zero. */
    Object blank(Class<?> type) {
        if (!world.program().initialise(type)) throw new Inconclusive("a class cannot be initialised");
        Object object = Allocator.blank(world.stubs().concrete(type), null);
        // The constructor of a superclass in the JDK may have called an override.
        for (Field field : Layout.fields(object)) {
            if (!Layout.isJdk(field.getDeclaringClass())) Location.of(object, field).set(zero(field.getType()));
        }
        return object;
    }

    static Object zero(Class<?> type) {
        return Array.get(Array.newInstance(type, 1), 0);
    }

    private Object array(List<Spelled> elements, Class<?> type, String path) {
        Object array = name(path, Array.newInstance(type.getComponentType(), elements.size()));
        for (int i = 0; i < elements.size(); i++) {
            Array.set(array, i, value(elements.get(i), type.getComponentType(), Paths.element(path, i)));
        }
        return array;
    }

    @SuppressWarnings("unchecked") // The items have the types that the declaration asks for.
    private Object container(Spelled value, Class<?> type, String path) throws ReflectiveOperationException {
        Object container = name(path, type.getConstructor().newInstance());
        for (int i = 0; i < value.parts().size(); i++) {
            if (container instanceof Map<?, ?> map) {
                Object key = value(value.keys().get(i), Object.class, Paths.key(path, i));
                ((Map<Object, Object>) map)
                        .put(key, value(value.parts().get(i), Object.class, Paths.value(path, i)));
            } else {
                ((Collection<Object>) container)
                        .add(value(value.parts().get(i), Object.class, Paths.element(path, i)));
            }
        }
        return container;
    }

    /** A box, a string or a builder. */
    private Object wrapper(Spelled content, Class<?> type) throws ReflectiveOperationException {
        Object inside = words.constant(content.text(), type);
        return type.getConstructor(Layout.UNBOXED.getOrDefault(type, String.class)).newInstance(inside);
    }

    private Object object(Spelled value, Class<?> type, String path) {
        Object object = name(path, blank(type));
        for (int i = 0; i < value.parts().size(); i++) {
            String name = value.keys().get(i).text();
            if (value.keys().get(i).form() == Spelled.Form.CALL) {
                addAnswer(object, value.keys().get(i), value.parts().get(i));
                continue;
            }
            Field field = words.field(type, name);
            if (field == null) throw new IllegalArgumentException(type + " has no field " + name);
            set(Location.of(object, field), value(value.parts().get(i), field.getType(), Paths.field(path, name)));
        }
        return object;
    }

    /** Sets a field of an object. */
    void set(Location location, Object held) {
        ClassDecl.FieldDecl declared = world.program().declaration(location.field());
        hasForbiddenNull |= held == null && declared != null && !declared.nullable();
        location.set(held);
    }

    boolean hasForbiddenNull() {
        return hasForbiddenNull;
    }

    private void addAnswer(Object object, Spelled call, Spelled result) {
        Method method = Types.hierarchy(object.getClass()).stream()
                .flatMap(type -> Arrays.stream(type.getDeclaredMethods()))
                .filter(each -> each.getName().equals(call.text()) && each.getParameterCount() == call.parts().size())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no method is called " + call.text()));
        // The JDK's own code would run in place of the answer.
        if (Layout.isJdk(method.getDeclaringClass())) throw new Inconclusive("a method of the JDK is given an answer");
        List<Object> operands = new ArrayList<>(List.of(object));
        for (Class<?> type : method.getParameterTypes()) {
            operands.add(value(call.parts().get(operands.size() - 1), type, ""));
        }
        answers.add(new Answer(call.text(), operands, value(result, method.getReturnType(), "")));
    }

    /** What a method without code gives. The run is spoiled if the values do not say. */
    Object answer(Object self, int stubbed, Object[] arguments) {
        List<Object> operands = Stream.concat(Stream.of(self), Arrays.stream(arguments)).toList();
        for (Answer each : answers) {
            boolean isMeant = each.name().equals(world.stubs().method(stubbed).getName())
                    && each.operands().size() == operands.size()
                    && IntStream.range(0, operands.size())
                    .allMatch(i -> isSame(operands.get(i), each.operands().get(i)));
            if (isMeant) return each.result();
        }
        throw Hooks.spoil("it calls a method without code");
    }

    private static boolean isSame(Object one, Object other) {
        return one == other || one != null && Layout.isPlainValue(one) && one.equals(other);
    }

    /** The fields of a record cannot be set, so its constructor is run, and must keep what it is given. */
    Object record(Spelled value, Class<?> type, String path) throws ReflectiveOperationException {
        List<RecordComponent> components = List.of(type.getRecordComponents());
        List<String> names = components.stream().map(RecordComponent::getName).toList();
        Class<?>[] types = components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new);
        Object[] given = Arrays.stream(types).map(Assembler::zero).toArray();
        for (int i = 0; i < value.parts().size(); i++) {
            String name = value.keys().get(i).text();
            Class<?> declared = types[names.indexOf(name)];
            given[names.indexOf(name)] = value(value.parts().get(i), declared, Paths.field(path, name));
        }
        Object record = Allocator.construct(type.getDeclaredConstructor(types), given);
        for (int i = 0; i < given.length; i++) {
            Object kept = Location.read(words.field(type, names.get(i)), record);
            if (types[i].isPrimitive() ? !kept.equals(given[i]) : kept != given[i]) {
                throw new Inconclusive("cannot build a " + type.getSimpleName());
            }
        }
        return record;
    }
}
