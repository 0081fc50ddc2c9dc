package farspec.input;

import farspec.heap.Layout;
import farspec.runtime.Inconclusive;
import java.lang.reflect.Constructor;
import java.util.Optional;

/** Makes objects without running their constructors, so that their fields can take any value. */
public final class Allocator {
    private static final ClassValue<Optional<Constructor<?>>> BLANK = new ClassValue<>() {
        @Override
        protected Optional<Constructor<?>> computeValue(Class<?> type) {
            Class<?> base = type;
            while (!Layout.isJdk(base)) base = base.getSuperclass();
            try {
                // By reflection, because javac warns of each use of this class and the warning cannot be suppressed.
                Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
                return Optional.of((Constructor<?>) factory
                        .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                        .invoke(factory.getMethod("getReflectionFactory").invoke(null), type, base.getDeclaredConstructor()));
            } catch (ReflectiveOperationException none) {
                return Optional.empty();
            }
        }
    };

    private Allocator() {}

    /** Only the constructor of the nearest superclass in the JDK is run. */
    public static Object blank(Class<?> type) {
        return construct(BLANK.get(type).orElseThrow(() -> cannotBuild(type)));
    }

    static Object construct(Constructor<?> constructor, Object... arguments) {
        try {
            if (constructor.trySetAccessible()) return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException | LinkageError failed) {
            throw cannotBuild(constructor.getDeclaringClass());
        }
        throw cannotBuild(constructor.getDeclaringClass());
    }

    static Inconclusive cannotBuild(Class<?> type) {
        return new Inconclusive("cannot build a " + type.getSimpleName());
    }
}
