package farspec.program;

import farspec.runtime.Hooks;
import java.nio.charset.StandardCharsets;
import jdk.internal.org.objectweb.asm.MethodVisitor;
import jdk.internal.org.objectweb.asm.Opcodes;
import jdk.internal.org.objectweb.asm.Type;

/** Makes a class's static initialiser call {@link Hooks#initialised} when it ends. */
final class Initialisers extends MethodVisitor {
    private static final String NAME = "<clinit>";

    private final Type owner;

    private Initialisers(String className, MethodVisitor next) {
        super(Opcodes.ASM8, next);
        owner = Type.getObjectType(className.replace('.', '/'));
    }

    /** A class file holds that name only if it has the method, since no code can call it. */
    static boolean hasOne(byte[] classFile) {
        return new String(classFile, StandardCharsets.ISO_8859_1).contains(NAME);
    }

    static byte[] rewrite(String className, byte[] classFile) {
        return ClassFiles.rewrite(classFile,
                (name, writer) -> name.equals(NAME) ? new Initialisers(className, writer) : writer);
    }

    @Override
    public void visitInsn(int opcode) {
        if (opcode == Opcodes.RETURN) {
            visitLdcInsn(owner);
            visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(Hooks.class), "initialised",
                    "(Ljava/lang/Class;)V", false);
        }
        super.visitInsn(opcode);
    }
}
