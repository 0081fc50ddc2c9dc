package farspec.eval;

import farspec.heap.Layout;
import farspec.jml.Unreadable;
import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A static type. The arguments of an array type are those of its elements. */
public record Ty(Class<?> raw, List<Ty> arguments) {
    /** This and {@link Bigint} stand for the two types that Java has no class for. */
    private interface Null {}

    private interface Bigint {}

    public static final Ty BOOLEAN = of(boolean.class);
    public static final Ty INT = of(int.class);
    public static final Ty OBJECT = of(Object.class);
    static final Ty LONG = of(long.class);
    static final Ty STRING = of(String.class);
    static final Ty CLASS = of(Class.class);
    static final Ty NULL = of(Null.class);
    static final Ty BIGINT = of(Bigint.class);

    /** Each widens to those after it, except that nothing widens to char. */
    private static final List<Class<?>> NUMERIC =
            List.of(byte.class, short.class, char.class, int.class, long.class, BIGINT.raw, float.class, double.class);

    public static Ty of(Class<?> raw) {
        return new Ty(raw, List.of());
    }

    /** A class as its own members see it, with each type parameter at its bound. */
    public static Ty declared(Class<?> raw) {
        return new Ty(raw, Arrays.stream(raw.getTypeParameters()).map(each -> of(erasure(each))).toList());
    }

    /** A wildcard, or a variable that has no binding, becomes its bound. */
    public static Ty of(Type type, Map<Type, Ty> bindings) {
        if (type instanceof ParameterizedType generic) {
            List<Ty> arguments =
                    Arrays.stream(generic.getActualTypeArguments()).map(each -> of(each, bindings)).toList();
            return new Ty(erasure(type), arguments);
        }
        if (type instanceof GenericArrayType array) return of(array.getGenericComponentType(), bindings).array();
        if (type instanceof WildcardType wildcard) {
            Type[] lower = wildcard.getLowerBounds();
            return of(lower.length > 0 ? lower[0] : wildcard.getUpperBounds()[0], bindings);
        }
        Ty bound = bindings.get(type);
        return bound != null && erasure(type).isAssignableFrom(bound.raw) ? bound : of(erasure(type));
    }

    private static Class<?> erasure(Type type) {
        if (type instanceof ParameterizedType generic) return erasure(generic.getRawType());
        if (type instanceof TypeVariable<?> variable) return erasure(variable.getBounds()[0]);
        return (Class<?>) type;
    }

    /** What the type parameters of this class and of its supertypes stand for. */
    public Map<Type, Ty> bindings() {
        Map<Type, Ty> bindings = new HashMap<>();
        Type[] parameters = raw.getTypeParameters();
        if (parameters.length == arguments.size()) {
            for (int i = 0; i < parameters.length; i++) bindings.put(parameters[i], arguments.get(i));
        }
        List<Type> parents = new ArrayList<>(List.of(raw.getGenericInterfaces()));
        if (raw.getSuperclass() != null) parents.add(raw.getGenericSuperclass());
        for (Type parent : parents) of(parent, bindings).bindings().forEach(bindings::putIfAbsent);
        return bindings;
    }

    public Ty argument(int index) {
        return index < arguments.size() ? arguments.get(index) : OBJECT;
    }

    Ty array() {
        return new Ty(raw.arrayType(), arguments);
    }

    public Ty element() {
        return new Ty(raw.getComponentType(), arguments);
    }

    boolean isPrimitive() {
        return raw.isPrimitive() || raw == BIGINT.raw;
    }

    boolean isNumeric() {
        return NUMERIC.contains(raw);
    }

    boolean isFloating() {
        return raw == float.class || raw == double.class;
    }

    boolean isIntegral() {
        return isNumeric() && !isFloating();
    }

    public Ty unboxed() {
        return Layout.UNBOXED.containsKey(raw) ? of(Layout.UNBOXED.get(raw)) : this;
    }

    Ty boxed() {
        return raw.isPrimitive() ? of(MethodType.methodType(raw).wrap().returnType()) : this;
    }

    /** Java's binary numeric promotion. */
    Ty promotedWith(Ty other) {
        Ty left = unboxed();
        Ty right = other.unboxed();
        if (!left.isNumeric() || !right.isNumeric()) throw new Unreadable(this + " and " + other + " are not numbers");
        int rank = Math.max(NUMERIC.indexOf(left.raw), NUMERIC.indexOf(right.raw));
        return of(NUMERIC.get(Math.max(rank, NUMERIC.indexOf(int.class))));
    }

    /** Whether a value of this type is one of the other, without boxing. */
    boolean widensTo(Ty other) {
        if (raw == other.raw) return true;
        if (isNumeric() && other.isNumeric()) {
            return other.raw != char.class && NUMERIC.indexOf(raw) < NUMERIC.indexOf(other.raw);
        }
        return !isPrimitive() && !other.isPrimitive() && (raw == NULL.raw || other.raw.isAssignableFrom(raw));
    }

    @Override
    public String toString() {
        return raw.getSimpleName();
    }
}
