package farspec.input;

import farspec.eval.Types;
import farspec.program.Program;
import farspec.runtime.Hooks;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import jdk.internal.org.objectweb.asm.ClassWriter;
import jdk.internal.org.objectweb.asm.Opcodes;
import jdk.internal.org.objectweb.asm.commons.GeneratorAdapter;

/** Writes, for an interface or abstract class, a subclass whose abstract methods call {@link Hooks#answer}. */
public final class Stubs {
    private final Program program;
    private final Map<Class<?>, Class<?>> stubs = new HashMap<>();
    private final List<Method> methods = new ArrayList<>();

    Stubs(Program program) {
        this.program = program;
    }

    /** The method that a stub's number stands for. */
    public Method method(int number) {
        return methods.get(number);
    }

    /** The type itself if it is not abstract. */
    public Class<?> concrete(Class<?> type) {
        if (!Modifier.isAbstract(type.getModifiers())) return type;
        try {
            return stubs.computeIfAbsent(type, this::define);
        } catch (LinkageError sealedOrHidden) {
            throw Allocator.cannotBuild(type);
        }
    }

    private Class<?> define(Class<?> type) {
        String name = (type.getClassLoader() == program ? type.getName() : type.getSimpleName() + stubs.size())
                + "$Stub";
        Class<?> parent = type.isInterface() ? Object.class : type;
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        writer.visit(Opcodes.V1_8, Opcodes.ACC_PUBLIC, name.replace('.', '/'), null, asm(parent).getInternalName(),
                type.isInterface() ? new String[] {asm(type).getInternalName()} : null);
        for (Constructor<?> constructor : parent.getDeclaredConstructors()) forward(writer, constructor);
        for (Method method : abstractMethods(type)) answer(writer, method);
        return program.define(name, writer.toByteArray());
    }

    private static List<Method> abstractMethods(Class<?> type) {
        Map<String, Method> nearest = new TreeMap<>();
        List<Class<?>> hierarchy = Types.hierarchy(type);
        for (Class<?> each : hierarchy) {
            for (Method method : each.getDeclaredMethods()) {
                nearest.merge(signature(method).toString(), method, Stubs::overriding);
            }
        }
        return nearest.values().stream().filter(method -> Modifier.isAbstract(method.getModifiers())).toList();
    }

    /** An interface that repeats a public method of Object, as Comparator does, leaves it implemented. */
    private static Method overriding(Method first, Method later) {
        Class<?> owner = later.getDeclaringClass();
        boolean inherited = owner == Object.class && Modifier.isPublic(later.getModifiers());
        return first.getDeclaringClass().isInterface()
                && (inherited || first.getDeclaringClass().isAssignableFrom(owner))
                ? later
                : first;
    }

    private static void forward(ClassWriter writer, Constructor<?> constructor) {
        var signature = jdk.internal.org.objectweb.asm.commons.Method.getMethod(constructor);
        GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_PUBLIC, signature, null, null, writer);
        code.loadThis();
        code.loadArgs();
        code.invokeConstructor(asm(constructor.getDeclaringClass()), signature);
        code.returnValue();
        code.endMethod();
    }

    private void answer(ClassWriter writer, Method method) {
        GeneratorAdapter code = new GeneratorAdapter(Opcodes.ACC_PUBLIC, signature(method), null, null, writer);
        code.loadThis();
        code.push(methods.size());
        code.loadArgArray();
        code.visitMethodInsn(Opcodes.INVOKESTATIC, asm(Hooks.class).getInternalName(), "answer",
                "(Ljava/lang/Object;I[Ljava/lang/Object;)Ljava/lang/Object;", false);
        code.unbox(asm(method.getReturnType()));
        code.returnValue();
        code.endMethod();
        methods.add(method);
    }

    private static jdk.internal.org.objectweb.asm.Type asm(Class<?> type) {
        return jdk.internal.org.objectweb.asm.Type.getType(type);
    }

    private static jdk.internal.org.objectweb.asm.commons.Method signature(Method method) {
        return jdk.internal.org.objectweb.asm.commons.Method.getMethod(method);
    }
}
