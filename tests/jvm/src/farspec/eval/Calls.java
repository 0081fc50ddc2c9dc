package farspec.eval;

import farspec.heap.Layout;
import farspec.jml.Expr;
import farspec.jml.Unreadable;
import farspec.runtime.Hooks;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** Calls inside specifications. They run the real method; one that throws is ill defined. */
final class Calls {
    private Calls() {}

    static Code unqualified(Expr call, Scope scope) {
        for (Class<?> type : scope.types().enclosing()) {
            List<Method> methods = methods(type, call.text());
            if (!methods.isEmpty()) return call(call, methods, () -> Names.enclosing(type, scope), scope);
        }
        List<Method> imported = scope.types().staticImports(call.text()).stream()
                .flatMap(type -> methods(type, call.text()).stream())
                .toList();
        return call(call, imported, () -> null, scope);
    }

    static Code qualified(Expr call, Scope scope) {
        if (call.part(0).is(Expr.Kind.NAME, "super")) throw new Unreadable("calls through super are not supported");
        Class<?> type = Names.asType(call.part(0), scope);
        Code target = type == null ? scope.compile(call.part(0)) : null;
        return call(call, methods(type == null ? target.type().raw() : type, call.text()), () -> target, scope);
    }

    static Code creation(Expr creation, Scope scope) {
        Ty type = scope.types().resolve(creation.part(0));
        List<Code> arguments = creation.partsFrom(1).stream().map(scope::compile).toList();
        if (type.raw().isArray()) return arrayOf(type.element(), arguments);
        List<Constructor<?>> constructors =
                Arrays.stream(type.raw().getDeclaredConstructors()).filter(Calls::isCallable).toList();
        Overloads.Choice choice = Overloads.choose(type.toString(), constructors, arguments);
        List<Code> passed = passed(choice, arguments);
        return new Code(type, () -> {
            Object[] values = evaluate(passed);
            return guarded("new " + type, () -> ((Constructor<?>) choice.callee()).newInstance(values));
        });
    }

    private static List<Method> methods(Class<?> type, String name) {
        return Types.hierarchy(type).stream()
                .flatMap(each -> Arrays.stream(each.getDeclaredMethods()))
                .filter(method -> method.getName().equals(name) && !method.isSynthetic() && isCallable(method))
                .toList();
    }

    private static boolean isCallable(Executable callee) {
        return (!Layout.isJdk(callee.getDeclaringClass()) || Modifier.isPublic(callee.getModifiers()))
                && callee.trySetAccessible();
    }

    private static Code call(Expr call, List<Method> candidates, Supplier<Code> receiver, Scope scope) {
        List<Code> arguments =
                call.partsFrom(call.kind() == Expr.Kind.INVOKE ? 1 : 0).stream().map(scope::compile).toList();
        Overloads.Choice choice = Overloads.choose(call.text(), candidates, arguments);
        Method method = (Method) choice.callee();
        boolean isStatic = Modifier.isStatic(method.getModifiers());
        Code target = isStatic ? null : receiver.get();
        if (!isStatic && target == null) throw new Unreadable(call.text() + " is not static");
        if (method.getReturnType() == void.class) throw new Unreadable(call.text() + " has no result");
        List<Code> passed = passed(choice, arguments);
        return Code.fromJava(resultType(method, target, arguments), () -> {
            Object self = isStatic ? null : target.nonNull();
            Object[] values = evaluate(passed);
            return guarded(call.text(), () -> method.invoke(self, values));
        });
    }

    /** A method's own type parameter is taken from the arguments, where they agree on it. */
    private static Ty resultType(Method method, Code target, List<Code> arguments) {
        Map<Type, Ty> bindings = target == null ? new HashMap<>() : target.type().bindings();
        Type[] parameters = method.getGenericParameterTypes();
        for (int i = 0; i < Math.min(parameters.length, arguments.size()); i++) {
            Ty given = arguments.get(i).type().boxed();
            Type parameter = parameters[i];
            if (parameter instanceof GenericArrayType array && given.raw().isArray()) {
                parameter = array.getGenericComponentType();
                given = given.element();
            }
            if (List.of(method.getTypeParameters()).contains(parameter) && !given.equals(Ty.NULL)) {
                bindings.merge(parameter, given, (one, other) -> one.equals(other) ? one : Ty.OBJECT);
            }
        }
        return Ty.of(method.getGenericReturnType(), bindings);
    }

    private static List<Code> passed(Overloads.Choice choice, List<Code> arguments) {
        int fixed = choice.callee().getParameterCount() - (choice.spread() ? 1 : 0);
        List<Code> passed = new ArrayList<>();
        for (int i = 0; i < fixed; i++) passed.add(arguments.get(i).to(choice.parameter(i)));
        if (choice.spread()) passed.add(arrayOf(choice.parameter(fixed), arguments.subList(fixed, arguments.size())));
        return passed;
    }

    private static Code arrayOf(Ty element, List<Code> items) {
        List<Code> converted = items.stream().map(item -> item.assignedTo(element)).toList();
        return new Code(element.array(), () -> {
            Object array = Array.newInstance(element.raw(), converted.size());
            for (int i = 0; i < converted.size(); i++) Array.set(array, i, converted.get(i).toJava());
            return array;
        });
    }

    private static Object[] evaluate(List<Code> arguments) {
        Object[] values = new Object[arguments.size()];
        for (int i = 0; i < values.length; i++) values[i] = arguments.get(i).toJava();
        return values;
    }

    static Object guarded(String name, Callable<Object> call) {
        try {
            Object result = call.call();
            Hooks.requireUnspoiled(null);
            return result;
        } catch (Exception failed) {
            Throwable cause = failed instanceof InvocationTargetException ? failed.getCause() : failed;
            Hooks.requireUnspoiled(cause);
            throw new IllDefined(name + " throws " + cause.getClass().getSimpleName());
        }
    }
}
