package farspec.eval;

import farspec.heap.Layout;
import farspec.heap.Location;
import farspec.jml.Expr;
import farspec.jml.Unreadable;
import farspec.program.Program;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Supplier;

/** Resolves variables and fields, and the targets that they are read from. */
final class Names {
    /** A field, and the object that holds it; the holder of a static field is null. */
    record Access(Code holder, Field field, Ty type) {
        Object owner() {
            return holder == null ? new Layout.Statics(field.getDeclaringClass()) : holder.nonNull();
        }
    }

    private Names() {}

    static Code value(Expr expr, Scope scope) {
        if (expr.kind() == Expr.Kind.NAME) {
            if (scope.variables().containsKey(expr.text())) return scope.variables().get(expr.text()).code();
            if (expr.text().equals("super")) return enclosing(scope.types().owner(), scope).to(superclass(scope));
        } else if (expr.text().equals("this") && asType(expr.part(0), scope) != null) {
            return enclosing(asType(expr.part(0), scope), scope);
        } else if (expr.text().equals("length") && asType(expr.part(0), scope) == null) {
            Code array = scope.compile(expr.part(0));
            if (array.type().raw().isArray()) return new Code(Ty.INT, () -> (long) Array.getLength(array.nonNull()));
        }
        Access access = access(expr, scope);
        if (access == null) throw new Unreadable("nothing is named " + expr.text() + " here");
        return Code.fromJava(access.type(), () -> Location.read(access.field(), access.owner()));
    }

    private static Ty superclass(Scope scope) {
        Class<?> parent = scope.types().owner().getSuperclass();
        return parent == null ? Ty.OBJECT : Ty.of(parent);
    }

    /** The field that a name or a selection stands for, or null. */
    static Access access(Expr expr, Scope scope) {
        if (expr.kind() == Expr.Kind.NAME) return unqualified(expr.text(), scope);
        Class<?> type = asType(expr.part(0), scope);
        Code holder = type == null ? scope.compile(expr.part(0)) : null;
        Field field = field(type == null ? holder.type().raw() : type, expr.text());
        if (field == null) return null;
        return access(field, () -> {
            if (holder == null) throw new Unreadable(expr.text() + " is not static");
            return holder;
        });
    }

    private static Access unqualified(String name, Scope scope) {
        for (Class<?> type : scope.types().enclosing()) {
            Field field = field(type, name);
            if (field != null && isInherited(field, type)) return access(field, () -> enclosing(type, scope));
        }
        for (Class<?> type : scope.types().staticImports(name)) {
            Field field = field(type, name);
            if (field != null && Modifier.isStatic(field.getModifiers())) return access(field, null);
        }
        // JML shows a subclass the private fields that are spec_public.
        Field hidden = field(scope.types().owner(), name);
        return hidden == null ? null : access(hidden, () -> enclosing(scope.types().owner(), scope));
    }

    private static boolean isInherited(Field field, Class<?> type) {
        return field.getDeclaringClass() == type || !Modifier.isPrivate(field.getModifiers());
    }

    private static Access access(Field field, Supplier<Code> target) {
        Code holder = Modifier.isStatic(field.getModifiers()) ? null : target.get();
        if (!field.trySetAccessible()) throw new Unreadable(field.getName() + " cannot be read");
        return new Access(holder, field,
                Ty.of(field.getGenericType(), holder == null ? Map.of() : holder.type().bindings()));
    }

    /** javac keeps a captured local in a field named {@code val$local}. */
    private static Field field(Class<?> type, String name) {
        return Types.hierarchy(type).stream()
                .flatMap(each -> Arrays.stream(each.getDeclaredFields()))
                .filter(field -> field.getName().equals(name) || field.getName().equals("val$" + name))
                .filter(field -> !Layout.isJdk(field.getDeclaringClass()) || Types.isVisible(field.getModifiers()))
                .findFirst()
                .orElse(null);
    }

    /** The type that an expression names, or null. A variable hides a type of its name. */
    static Class<?> asType(Expr expr, Scope scope) {
        String name = expr.dottedName();
        if (name == null) return null;
        String first = name.split("\\.")[0];
        if (scope.variables().containsKey(first) || unqualified(first, scope) != null) return null;
        return scope.types().find(name);
    }

    /** {@code Outer.this}. */
    static Code enclosing(Class<?> outer, Scope scope) {
        if (!scope.variables().containsKey("this")) throw new Unreadable("there is no `this` here");
        Code instance = scope.variables().get("this").code();
        while (instance.type().raw() != outer) {
            Code inner = instance;
            Field link = Program.outerField(inner.type().raw());
            if (link == null) throw new Unreadable("there is no enclosing " + outer.getSimpleName());
            link.setAccessible(true);
            instance = new Code(Ty.declared(link.getType()), () -> Location.read(link, inner.nonNull()));
        }
        return instance;
    }
}
