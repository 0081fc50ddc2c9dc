package farspec.input;

import farspec.eval.Ty;
import farspec.heap.Layout;
import farspec.runtime.Inconclusive;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;

/** Makes objects without running their constructors, so that their fields can take any value. */
public final class Allocator {
    static final Comparator<Constructor<?>> SIMPLEST =
            Comparator.<Constructor<?>>comparingInt(Constructor::getParameterCount).thenComparing(Object::toString);

    private static final ClassValue<Optional<Constructor<?>>> BLANK = new ClassValue<>() {
        @Override
        protected Optional<Constructor<?>> computeValue(Class<?> type) {
            Optional<Constructor<?>> inherited = jdkConstructor(type);
            if (inherited.isEmpty()) return inherited;
            try {
                // By reflection, because javac warns of each use of this class and the warning cannot be suppressed.
                Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
                return Optional.of((Constructor<?>) factory
                        .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
                        .invoke(factory.getMethod("getReflectionFactory").invoke(null), type, inherited.get()));
            } catch (ReflectiveOperationException none) {
                return Optional.empty();
            }
        }
    };

    private Allocator() {}

    private static Optional<Constructor<?>> jdkConstructor(Class<?> type) {
        if (!Layout.isJdk(type)) return jdkConstructor(type.getSuperclass());
        return Arrays.stream(type.getDeclaredConstructors())
                .filter(each -> Arrays.stream(each.getParameterTypes()).allMatch(AutoCloseable.class::isAssignableFrom))
                .min(SIMPLEST);
    }

    /** Only a constructor of the nearest superclass in the JDK is run. It may need a stream, from the inputs. */
    public static Object blank(Class<?> type, Inputs inputs) {
        return construct(BLANK.get(type).orElseThrow(() -> cannotBuild(type)), inputs);
    }

    static Object construct(Constructor<?> constructor, Inputs inputs) {
        if (inputs == null && constructor.getParameterCount() > 0) throw cannotBuild(constructor.getDeclaringClass());
        return construct(constructor, Arrays.stream(constructor.getParameterTypes())
                .map(parameter -> inputs.value(Ty.of(parameter), false))
                .toArray());
    }

    public static Object construct(Constructor<?> constructor, Object[] arguments) {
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
