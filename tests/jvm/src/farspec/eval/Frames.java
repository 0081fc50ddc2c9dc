package farspec.eval;

import farspec.heap.Internals;
import farspec.heap.Layout;
import farspec.heap.Location;
import farspec.jml.Expr;
import farspec.jml.Unreadable;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Reads the locations of an {@code assignable} clause. */
public final class Frames {
    public static final Predicate<Location> EVERYTHING = location -> true;
    public static final Predicate<Location> NOTHING = location -> false;

    private Frames() {}

    /** The supplier is to be asked in the pre-state. A location through null or out of bounds is empty. */
    public static Supplier<Predicate<Location>> compile(List<Expr> items, Scope scope) {
        List<Supplier<Predicate<Location>>> parts = items.stream().map(item -> item(item, scope)).toList();
        return () -> {
            Predicate<Location> frame = NOTHING;
            for (Supplier<Predicate<Location>> part : parts) {
                Predicate<Location> locations = orNothing(part);
                if (locations == EVERYTHING) return EVERYTHING;
                frame = frame.or(locations);
            }
            return frame;
        };
    }

    private static Predicate<Location> orNothing(Supplier<Predicate<Location>> part) {
        try {
            return part.get();
        } catch (IllDefined nowhere) {
            return NOTHING;
        }
    }

    private static Supplier<Predicate<Location>> item(Expr item, Scope scope) {
        if (item.is(Expr.Kind.NAME, "\\everything") || item.is(Expr.Kind.NAME, "\\not_specified")) {
            return () -> EVERYTHING;
        }
        if (item.kind() == Expr.Kind.INDEX || item.kind() == Expr.Kind.SLICE) return elements(item, scope);
        boolean named = item.kind() == Expr.Kind.NAME && !scope.variables().containsKey(item.text());
        if (!named && item.kind() != Expr.Kind.SELECT) throw new Unreadable("`" + item.text() + "` is no location");
        Names.Access access = Names.access(item, scope);
        if (access != null) {
            return () -> {
                Object owner = access.owner();
                return location -> access.field().equals(location.field())
                        && (access.holder() == null || location.owner() == owner);
            };
        }
        if (named && scope.variables().containsKey("this") && extendsJdk(scope.types().owner())) {
            return state(scope.variables().get("this").code(), item.text());
        }
        if (named) throw new Unreadable("no field is named " + item.text());
        Class<?> type = Names.asType(item.part(0), scope);
        if (type != null && item.text().equals("*")) {
            return () -> location -> location.owner() instanceof Layout.Statics statics && statics.type() == type;
        }
        return state(scope.compile(item.part(0)), item.text());
    }

    /**
     * {@code o.*}; or a model field of the JDK, which is taken to stand for all of the object's state. Where the
     * type is a subclass in the given sources, a model field does not cover the fields that the sources add.
     */
    private static Supplier<Predicate<Location>> state(Code target, String name) {
        Class<?> type = target.type().raw();
        boolean inherited = !name.equals("*") && !Layout.isJdk(type);
        if (target.type().isPrimitive() || inherited && !extendsJdk(type)) {
            throw new Unreadable(target.type() + " has no field " + name);
        }
        return () -> {
            Object owner = target.nonNull();
            Set<Object> internals = Internals.of(List.of(owner));
            return location -> internals.contains(location.owner()) || location.owner() == owner
                    && (!inherited || Layout.isJdk(location.field().getDeclaringClass()));
        };
    }

    private static boolean extendsJdk(Class<?> type) {
        return Types.hierarchy(type).stream().anyMatch(each -> each != Object.class && Layout.isJdk(each));
    }

    private static Supplier<Predicate<Location>> elements(Expr item, Scope scope) {
        Supplier<List<Object>> arrays = arrays(item.part(0), scope);
        Supplier<IntPredicate> indices = indices(item, scope);
        return () -> {
            List<Object> owners = arrays.get();
            IntPredicate within = indices.get();
            return location -> owners.stream().anyMatch(owner -> owner == location.owner())
                    && within.test(location.index());
        };
    }

    /** One array, or in {@code m[*][*]} the rows. */
    private static Supplier<List<Object>> arrays(Expr expr, Scope scope) {
        if (expr.kind() != Expr.Kind.SLICE) {
            Code array = Expressions.array(expr, scope);
            return () -> List.of(array.nonNull());
        }
        Supplier<List<Object>> outer = arrays(expr.part(0), scope);
        Supplier<IntPredicate> indices = indices(expr, scope);
        return () -> outer.get().stream()
                .flatMap(array -> Location.within(array).stream())
                .filter(row -> indices.get().test(row.index()))
                .map(Location::get)
                .filter(row -> row != null && row.getClass().isArray())
                .toList();
    }

    private static Supplier<IntPredicate> indices(Expr item, Scope scope) {
        List<Code> ends = item.partsFrom(1).stream().map(end -> scope.compile(end).asInteger()).toList();
        return () -> {
            Object first = ends.isEmpty() ? (Object) 0L : ends.get(0).get();
            Object last = ends.size() == 2 ? ends.get(1).get()
                    : item.kind() == Expr.Kind.INDEX ? first
                    : Long.MAX_VALUE;
            return index -> Numbers.compare(first, (long) index) <= 0 && Numbers.compare((long) index, last) <= 0;
        };
    }
}
