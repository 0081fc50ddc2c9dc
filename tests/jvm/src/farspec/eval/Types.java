package farspec.eval;

import farspec.heap.Layout;
import farspec.jml.Expr;
import farspec.jml.Unreadable;
import farspec.program.Program;
import java.lang.reflect.Executable;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;

/** Resolves the names of types as Java does inside one class, or one of its methods if that is given. */
public record Types(Program program, Class<?> owner, Executable method) {
    private static final List<Class<?>> PRIMITIVES =
            List.of(boolean.class, byte.class, short.class, char.class, int.class, long.class, float.class,
                    double.class);

    public Ty resolve(Expr type) {
        if (type.kind() == Expr.Kind.ARRAY_TYPE) return resolve(type.part(0)).array();
        if (type.text().equals("\\bigint")) return Ty.BIGINT;
        if (type.text().equals("\\TYPE")) return Ty.CLASS;
        Class<?> raw = find(type.text());
        if (raw == null) throw new Unreadable("no type is named " + type.text());
        return new Ty(raw, type.parts().stream().map(this::resolve).toList());
    }

    /** Null if the dotted name is no type's. */
    Class<?> find(String name) {
        int dot = name.lastIndexOf('.');
        if (dot < 0) return simple(name);
        Class<?> outer = find(name.substring(0, dot));
        return outer != null ? member(outer, name.substring(dot + 1)) : program.find(name);
    }

    private Class<?> simple(String name) {
        for (Class<?> primitive : PRIMITIVES) {
            if (primitive.getName().equals(name)) return primitive;
        }
        List<Type> variables = new ArrayList<>(method == null ? List.of() : List.of(method.getTypeParameters()));
        enclosing().forEach(each -> variables.addAll(List.of(each.getTypeParameters())));
        for (Type variable : variables) {
            if (variable.getTypeName().equals(name)) return Ty.of(variable, Map.of()).raw();
        }
        for (Class<?> each : enclosing()) {
            Class<?> found = each.getSimpleName().equals(name) ? each : member(each, name);
            if (found != null) return found;
        }
        return Stream.concat(importedFrom(name).stream(), Stream.of("java.lang"))
                .<Class<?>>map(prefix -> prefix.isEmpty() ? program.find(name) : qualified(prefix + "." + name))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private Class<?> qualified(String name) {
        Class<?> top = program.find(name);
        int dot = name.lastIndexOf('.');
        Class<?> outer = top != null || dot < 0 ? null : qualified(name.substring(0, dot));
        return outer == null ? top : member(outer, name.substring(dot + 1));
    }

    private static Class<?> member(Class<?> outer, String name) {
        return hierarchy(outer).stream()
                .flatMap(each -> Arrays.stream(each.getDeclaredClasses()))
                .filter(each -> each.getSimpleName().equals(name))
                .filter(each -> !Layout.isJdk(each) || isVisible(each.getModifiers()))
                .findFirst()
                .orElse(null);
    }

    static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    /** The packages and types that may supply a simple name, nearest first. */
    private List<String> importedFrom(String name) {
        List<String> imports = program.declaration(owner).imports();
        Function<String, Stream<String>> endingIn = end -> imports.stream()
                .filter(each -> each.endsWith(end))
                .map(each -> each.substring(0, each.length() - end.length()));
        return Stream.of(endingIn.apply("." + name), Stream.of(owner.getPackageName()), endingIn.apply(".*"))
                .flatMap(Function.identity())
                .toList();
    }

    /** The classes whose static imports may supply a member. */
    List<Class<?>> staticImports(String member) {
        return importedFrom(member).stream().<Class<?>>map(this::qualified).filter(Objects::nonNull).toList();
    }

    /** The class and those around it, innermost first. */
    List<Class<?>> enclosing() {
        return Stream.<Class<?>>iterate(owner, Objects::nonNull, Class::getEnclosingClass).toList();
    }

    /** The type, its superclasses and then its interfaces. */
    public static List<Class<?>> hierarchy(Class<?> type) {
        List<Class<?>> all = new ArrayList<>();
        for (Class<?> each = type; each != null; each = each.getSuperclass()) all.add(each);
        for (int next = 0; next < all.size(); next++) {
            for (Class<?> parent : all.get(next).getInterfaces()) {
                if (!all.contains(parent)) all.add(parent);
            }
        }
        if (type.isInterface()) all.add(Object.class);
        return all;
    }
}
