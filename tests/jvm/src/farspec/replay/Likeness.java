package farspec.replay;

import farspec.heap.Layout;
import farspec.heap.Location;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Compares spelled values with real ones. Two of them must be one object just where the spelling says so. */
final class Likeness {
    private final Vocabulary words;
    /** The real objects so far, by the path at which each was first met. */
    private Map<String, Object> named = new HashMap<>();

    Likeness(Vocabulary words, Object receiver) {
        this.words = words;
        if (receiver != null) named.put("this", receiver);
    }

    boolean holds(Spelled value, Object real, Class<?> declared, String path) {
        if (value.isUnknown()) {
            if (real != null) named.put(path, real);
            return true;
        }
        if (value.form() == Spelled.Form.WORD) {
            if (named.containsKey(value.text())) return named.get(value.text()) == real;
            Object constant = words.constant(value.text(), declared);
            if (real != null) named.put(path, real);
            return Objects.equals(constant, real) && (real == null || Layout.isPlainValue(real) || constant == real);
        }
        if (real == null) return false;
        // Of a class that is private to the JDK, only an interface can be named.
        boolean isHidden = Layout.isJdk(real.getClass()) && !Modifier.isPublic(real.getClass().getModifiers())
                && !real.getClass().isArray();
        Class<?> type = isHidden && value.text().isEmpty() ? declared : classOf(value, real, declared);
        boolean standsIn = isHidden || Modifier.isAbstract(type.getModifiers()) && !type.isArray();
        if (standsIn ? !type.isInstance(real) : type != real.getClass()) return false;
        if (!Layout.isPlainValue(real) && !isHidden && isNamed(real)) return false;
        named.put(path, real);
        return hasParts(value, real, type, path);
    }

    private Class<?> classOf(Spelled value, Object real, Class<?> declared) {
        boolean isMap = value.text().isEmpty() && real instanceof Map && declared == Object.class;
        if (real.getClass().isAnonymousClass() && value.text().contains("new ")) return real.getClass();
        boolean isDeclared = value.text().isEmpty() || Vocabulary.isCalled(declared.getName(), value.text());
        return words.classOf(value, isMap ? Map.class : isDeclared ? declared : real.getClass());
    }

    private boolean isNamed(Object real) {
        return named.values().stream().anyMatch(each -> each == real);
    }

    private boolean hasParts(Spelled value, Object real, Class<?> type, String path) {
        if (real.getClass().isArray()) {
            List<Object> elements = Location.within(real).stream().map(Location::get).toList();
            return hasItems(value, elements, false, (i, item) ->
                    holds(value.parts().get(i), item, type.getComponentType(), Paths.element(path, i)));
        }
        if (value.form() == Spelled.Form.PARENTHESES) return hasFields(value, real, type, path);
        boolean isUnordered = real.getClass() == HashSet.class || real.getClass() == HashMap.class
                || real.getClass().getName().matches(".*ImmutableCollections\\$(Set|Map).*");
        if (real instanceof Map<?, ?> map) {
            return hasItems(value, map.entrySet(), isUnordered, (i, item) -> item instanceof Map.Entry<?, ?> entry
                    && holds(value.keys().get(i), entry.getKey(), Object.class, Paths.key(path, i))
                    && holds(value.parts().get(i), entry.getValue(), Object.class, Paths.value(path, i)));
        }
        return real instanceof Collection<?> items && hasItems(value, items, isUnordered, (i, item) ->
                holds(value.parts().get(i), item, Object.class, Paths.element(path, i)));
    }

    private interface ItemTest {
        boolean passes(int index, Object item);
    }

    /** Where the order may be up to the JVM, each spelled item takes the first real one that is like it. */
    private boolean hasItems(Spelled value, Collection<?> items, boolean isUnordered, ItemTest test) {
        if (items.size() != value.parts().size()) return false;
        List<Object> left = new ArrayList<>(items);
        for (int i = 0; i < value.parts().size(); i++) {
            if (!(isUnordered ? takeAny(i, left, test) : test.passes(i, left.get(i)))) return false;
        }
        return true;
    }

    private boolean takeAny(int index, List<Object> left, ItemTest test) {
        for (int at = 0; at < left.size(); at++) {
            Map<String, Object> before = new HashMap<>(named);
            if (test.passes(index, left.get(at))) {
                left.remove(at);
                return true;
            }
            named = before;
        }
        return false;
    }

    private boolean hasFields(Spelled value, Object real, Class<?> type, String path) {
        if (value.keys().size() < value.parts().size()) {
            Object content = words.constant(value.parts().get(0).text(), type);
            return content.equals(real instanceof CharSequence ? real.toString() : real);
        }
        List<Field> unnamed = new ArrayList<>(Layout.fields(real));
        for (int i = 0; i < value.parts().size(); i++) {
            if (value.keys().get(i).form() == Spelled.Form.CALL) continue;
            String name = value.keys().get(i).text();
            Field field = words.field(real.getClass(), name);
            if (field == null) return false;
            unnamed.remove(field);
            Class<?> declared = field.getType();
            if (!holds(value.parts().get(i), Location.read(field, real), declared, Paths.field(path, name))) {
                return false;
            }
        }
        return unnamed.stream()
                .filter(field -> !Layout.isJdk(field.getDeclaringClass()) && !field.isSynthetic())
                .allMatch(field -> Objects.equals(Location.read(field, real), Assembler.zero(field.getType())));
    }
}
