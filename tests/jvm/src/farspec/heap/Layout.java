package farspec.heap;

import farspec.runtime.Console;
import java.io.File;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.Set;
import java.util.TimeZone;

/** Which fields make up the state of an object. */
public final class Layout {
    /** The primitive type of each box. */
    public static final Map<Class<?>, Class<?>> UNBOXED = Map.of(Boolean.class, boolean.class, Byte.class, byte.class,
            Short.class, short.class, Character.class, char.class, Integer.class, int.class, Long.class, long.class,
            Float.class, float.class, Double.class, double.class);

    /** Fields of the JDK that a query may fill in without anyone seeing a change. */
    private static final Set<String> CACHES = Set.of("keySet", "values", "entrySet", "navigableKeySet",
            "descendingMap", "toStringCache", "stackTrace", "backtrace", "depth", "cdate", "sizeIsSticky");
    /** JDK classes with inner state that a client never sees change. */
    private static final List<Class<?>> VALUES =
            List.of(Locale.class, File.class, Currency.class, TimeZone.class, ResourceBundle.class, Enum.class);

    private static final ClassValue<List<Field>> INSTANCE = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            if (type == Console.class) return declared(type, false);
            List<Field> fields = new ArrayList<>();
            for (Class<?> each = type; each != null; each = each.getSuperclass()) {
                if (!isJdk(each) || hasState(each)) fields.addAll(0, declared(each, false));
            }
            return fields;
        }
    };
    private static final ClassValue<List<Field>> STATIC = new ClassValue<>() {
        @Override
        protected List<Field> computeValue(Class<?> type) {
            if (type != System.class) return declared(type, true);
            return List.of(type.getFields());
        }
    };

    /** Stands for a class as the owner of its static fields. */
    public record Statics(Class<?> type) {}

    private Layout() {}

    public static boolean isJdk(Class<?> type) {
        return type.getModule().isNamed() || type == Console.class;
    }

    public static List<Field> fields(Object owner) {
        return owner instanceof Statics statics ? STATIC.get(statics.type()) : INSTANCE.get(owner.getClass());
    }

    /** Whether the value is a string or a box, whose identity does not matter. */
    public static boolean isPlainValue(Object value) {
        return value instanceof String || UNBOXED.containsKey(value.getClass());
    }

    private static boolean hasState(Class<?> jdk) {
        if (jdk.getPackageName().equals("java.lang")) {
            return Throwable.class.isAssignableFrom(jdk) || Appendable.class.isAssignableFrom(jdk);
        }
        return VALUES.stream().noneMatch(value -> value.isAssignableFrom(jdk));
    }

    /** The JDK's fields are seen only in the packages that run.sh opens. */
    private static List<Field> declared(Class<?> type, boolean statics) {
        return Arrays.stream(type.getDeclaredFields())
                .filter(field -> Modifier.isStatic(field.getModifiers()) == statics)
                .filter(field -> !(statics && field.isSynthetic()))
                .filter(field -> !(isJdk(type) && CACHES.contains(field.getName())))
                .filter(Field::trySetAccessible)
                .toList();
    }
}
