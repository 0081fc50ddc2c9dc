import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Writes real declarations as one file of the table would, and listed ones in the same form. */
record Spelling(Table.Listed listed) {
    private static final Pattern QUALIFIED = Pattern.compile("((?:[a-z]+\\.)+)([A-Z]\\w*)([\\w$]*)");

    /** A class that the file does not import keeps its package, so that it equals nothing listed. */
    String of(Type type) {
        return QUALIFIED.matcher(type.getTypeName()).replaceAll(name -> {
            boolean inScope = List.of("java.lang.", listed.real().getPackageName() + ".").contains(name.group(1))
                    || listed.imports().contains(name.group(1) + name.group(2));
            return (inScope ? "" : name.group(1)) + name.group(2) + name.group(3).replace('$', '.');
        });
    }

    String of(TypeVariable<?>[] variables) {
        return join(Arrays.stream(variables).map(variable -> {
            String bounds = Arrays.stream(variable.getBounds()).map(this::of).collect(Collectors.joining(" & "));
            return variable.getName() + (bounds.equals("Object") ? "" : " extends " + bounds);
        }));
    }

    String of(Executable real) {
        int modifiers = real.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED | Modifier.STATIC | Modifier.ABSTRACT
                | (Modifier.isFinal(listed.real().getModifiers()) ? 0 : Modifier.FINAL));
        String name = real instanceof Method method ? of(method.getGenericReturnType()) + " " + method.getName() : "new";
        return line(Modifier.toString(modifiers), of(real.getTypeParameters()), name,
                join(Arrays.stream(real.getGenericParameterTypes()).map(this::of)) + (real.isVarArgs() ? "..." : ""),
                join(Arrays.stream(real.getGenericExceptionTypes()).map(this::of)));
    }

    String of(Table.Member member) {
        var tree = member.tree();
        String modifiers = tree.getModifiers().getFlags().stream().map(Object::toString).collect(Collectors.joining(" "));
        if (listed.real().isInterface()) {
            modifiers = "public" + (modifiers.isEmpty() ? " abstract" : modifiers.equals("default") ? "" : " " + modifiers);
        }
        boolean varargs = tree.getParameters().stream().anyMatch(parameter -> parameter.toString().contains("..."));
        return line(modifiers, join(tree.getTypeParameters()),
                member.isConstructor() ? "new" : tree.getReturnType() + " " + tree.getName(),
                join(member.parameters().stream().map(Table.Parameter::type)) + (varargs ? "..." : ""),
                join(tree.getThrows()));
    }

    private static String line(String modifiers, String variables, String name, String parameters, String exceptions) {
        return modifiers + (variables.isEmpty() ? " " : " <" + variables + "> ") + name + "(" + parameters + ")"
                + (exceptions.isEmpty() ? "" : " throws " + exceptions);
    }

    static String join(Collection<?> items) {
        return join(items.stream());
    }

    static String join(Stream<?> items) {
        return items.map(Object::toString).collect(Collectors.joining(", "));
    }
}
