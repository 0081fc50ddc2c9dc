package farspec.program;

import farspec.runtime.Writes;
import jdk.internal.org.objectweb.asm.Label;
import jdk.internal.org.objectweb.asm.MethodVisitor;
import jdk.internal.org.objectweb.asm.Opcodes;
import jdk.internal.org.objectweb.asm.Type;

/** Makes code tell {@link Writes} of each field and element that it has stored, even if the value stays the same. */
final class WriteRewriter extends MethodVisitor implements Opcodes {
    private int line;

    private WriteRewriter(MethodVisitor next) {
        super(ASM8, next);
    }

    static byte[] rewrite(byte[] classFile) {
        return ClassFiles.rewrite(classFile, (name, writer) -> name.equals("<clinit>")
                ? writer : new WriteRewriter(writer));
    }

    @Override
    public void visitLineNumber(int number, Label start) {
        line = number;
        super.visitLineNumber(number, start);
    }

    /** javac's own fields have a {@code $}, and are stored before the object may be passed anywhere. */
    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String type) {
        boolean isWrite = (opcode == PUTFIELD || opcode == PUTSTATIC) && !name.contains("$");
        // The object is copied under the operands.
        if (isWrite && opcode == PUTFIELD && Type.getType(type).getSize() == 2) {
            emit(DUP2_X1, POP2, DUP_X2, DUP_X2, POP);
        }
        else if (isWrite && opcode == PUTFIELD) emit(SWAP, DUP_X1, SWAP);
        super.visitFieldInsn(opcode, owner, name, type);
        if (!isWrite) return;
        if (opcode == PUTSTATIC) emit(ACONST_NULL);
        super.visitLdcInsn(Type.getObjectType(owner));
        super.visitLdcInsn(name);
        super.visitLdcInsn(line);
        tell("field", "(Ljava/lang/Object;Ljava/lang/Class;Ljava/lang/String;I)V");
    }

    @Override
    public void visitInsn(int opcode) {
        boolean isStore = IASTORE <= opcode && opcode <= SASTORE;
        // The array and the index are copied under the operands.
        if (opcode == LASTORE || opcode == DASTORE) emit(DUP2_X2, POP2, DUP2_X2, DUP2_X2, POP2);
        else if (isStore) emit(DUP_X2, POP, DUP2_X1, DUP2_X1, POP2);
        emit(opcode);
        if (isStore) tell("element", "(Ljava/lang/Object;I)V");
    }

    private void emit(int... opcodes) {
        for (int opcode : opcodes) super.visitInsn(opcode);
    }

    private void tell(String hook, String signature) {
        super.visitMethodInsn(INVOKESTATIC, Type.getInternalName(Writes.class), hook, signature, false);
    }
}
