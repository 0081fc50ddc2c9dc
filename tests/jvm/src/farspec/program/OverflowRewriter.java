package farspec.program;

import farspec.heap.Location;
import farspec.runtime.Overflow;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import jdk.internal.org.objectweb.asm.MethodVisitor;
import jdk.internal.org.objectweb.asm.Opcodes;
import jdk.internal.org.objectweb.asm.Type;

/** Replaces each instruction that can overflow with a call of the method of {@link Overflow} that has its name. */
final class OverflowRewriter extends MethodVisitor {
    private static final Map<Integer, Method> REPLACEMENTS = new HashMap<>();

    static {
        Map<String, Method> byName = new HashMap<>();
        for (Method method : Overflow.class.getMethods()) byName.put(method.getName().toUpperCase(Locale.ROOT), method);
        for (Field opcode : Opcodes.class.getFields()) {
            Method replacement = byName.get(opcode.getName());
            if (replacement != null) REPLACEMENTS.put((Integer) Location.read(opcode, null), replacement);
        }
    }

    private OverflowRewriter(MethodVisitor next) {
        super(Opcodes.ASM8, next);
    }

    static byte[] rewrite(byte[] classFile) {
        return ClassFiles.rewrite(classFile, (name, writer) -> new OverflowRewriter(writer));
    }

    @Override
    public void visitInsn(int opcode) {
        Method replacement = REPLACEMENTS.get(opcode);
        if (replacement == null) {
            super.visitInsn(opcode);
        } else {
            visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(Overflow.class), replacement.getName(),
                    Type.getMethodDescriptor(replacement), false);
        }
    }

    @Override
    public void visitIincInsn(int local, int increment) {
        visitVarInsn(Opcodes.ILOAD, local);
        visitLdcInsn(increment);
        visitInsn(Opcodes.IADD);
        visitVarInsn(Opcodes.ISTORE, local);
    }
}
