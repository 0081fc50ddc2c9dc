package farspec.replay;

import farspec.eval.Ty;
import farspec.heap.Layout;
import farspec.heap.Location;
import farspec.input.Allocator;
import farspec.input.World;
import farspec.runtime.Inconclusive;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the objects that spelled values describe. */
final class Assembler {
    private final World world;
    private final Vocabulary words;
    /** The objects so far, by the path at which each was first met. */
    private final Map<String, Object> named = new HashMap<>();

    Assembler(World world, Vocabulary words) {
        this.world = world;
        this.words = words;
    }

    Object value(Spelled value, Ty declared, String path) {
        if (value.form() == Spelled.Form.WORD) {
            Object known = named.get(value.text());
            return name(path, known != null ? known : words.constant(value.text(), declared));
        }
        Ty type = Vocabulary.narrowed(words.classOf(value, declared.raw()), declared);
        try {
            if (type.raw().isArray()) return array(value.parts(), type, path);
            if (value.form() == Spelled.Form.BRACES) return container(value, type, path);
            if (value.keys().size() < value.parts().size()) return name(path, wrapper(value.parts().get(0), type));
            return type.raw().isRecord() ? name(path, record(value, type, path)) : object(value, type, path);
        } catch (ReflectiveOperationException refused) {
            throw new Inconclusive("cannot build a " + type);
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

    private Object array(List<Spelled> elements, Ty type, String path) {
        Object array = name(path, Array.newInstance(type.element().raw(), elements.size()));
        for (int i = 0; i < elements.size(); i++) {
            Array.set(array, i, value(elements.get(i), type.element(), Paths.element(path, i)));
        }
        return array;
    }

    @SuppressWarnings("unchecked") // The items have the types that the declaration asks for.
    private Object container(Spelled value, Ty type, String path) throws ReflectiveOperationException {
        Object container = name(path, type.raw().getConstructor().newInstance());
        for (int i = 0; i < value.parts().size(); i++) {
            if (container instanceof Map<?, ?> map) {
                Object key = value(value.keys().get(i), type.argument(0), Paths.key(path, i));
                ((Map<Object, Object>) map)
                        .put(key, value(value.parts().get(i), type.argument(1), Paths.value(path, i)));
            } else {
                ((Collection<Object>) container)
                        .add(value(value.parts().get(i), type.argument(0), Paths.element(path, i)));
            }
        }
        return container;
    }

    /** A box, a string or a builder. */
    private Object wrapper(Spelled content, Ty type) throws ReflectiveOperationException {
        Object inside = words.constant(content.text(), type);
        if (type.unboxed().raw().isPrimitive()) return inside;
        return type.raw().getConstructor(String.class).newInstance(inside);
    }

    private Object object(Spelled value, Ty type, String path) {
        Object object = name(path, blank(type.raw()));
        for (int i = 0; i < value.parts().size(); i++) {
            String name = value.keys().get(i).text();
            Field field = words.field(type.raw(), name);
            if (field == null) throw new IllegalArgumentException(type + " has no field " + name);
            Object held = value(value.parts().get(i), Vocabulary.typeOf(field, type), Paths.field(path, name));
            Location.of(object, field).set(held);
        }
        return object;
    }

    /** The fields of a record cannot be set, so its constructor is run, and must keep what it is given. */
    Object record(Spelled value, Ty type, String path) throws ReflectiveOperationException {
        List<RecordComponent> components = List.of(type.raw().getRecordComponents());
        List<String> names = components.stream().map(RecordComponent::getName).toList();
        Class<?>[] types = components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new);
        Object[] given = Arrays.stream(types).map(Assembler::zero).toArray();
        for (int i = 0; i < value.parts().size(); i++) {
            String name = value.keys().get(i).text();
            Ty declared = Vocabulary.typeOf(words.field(type.raw(), name), type);
            given[names.indexOf(name)] = value(value.parts().get(i), declared, Paths.field(path, name));
        }
        Object record = Allocator.construct(type.raw().getDeclaredConstructor(types), given);
        for (int i = 0; i < given.length; i++) {
            Object kept = Location.read(words.field(type.raw(), names.get(i)), record);
            if (types[i].isPrimitive() ? !kept.equals(given[i]) : kept != given[i]) {
                throw new Inconclusive("cannot build a " + type);
            }
        }
        return record;
    }
}
