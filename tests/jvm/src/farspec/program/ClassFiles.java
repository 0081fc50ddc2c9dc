package farspec.program;

import java.nio.charset.StandardCharsets;
import java.util.function.BiFunction;
import jdk.internal.org.objectweb.asm.ClassReader;
import jdk.internal.org.objectweb.asm.ClassVisitor;
import jdk.internal.org.objectweb.asm.ClassWriter;
import jdk.internal.org.objectweb.asm.MethodVisitor;
import jdk.internal.org.objectweb.asm.Opcodes;

/** Rewrites the methods of a class file. */
final class ClassFiles {
    /** Java 17's ASM refuses this attribute of sealed classes, but copies it under any other name of that length. */
    private static final String SEALED = "PermittedSubclasses";
    private static final String SEALED_RENAMED = "Permitted$ubclasses";

    private ClassFiles() {}

    /** The function gets each method's name and its writer, and gives the visitor to put in front of that. */
    static byte[] rewrite(byte[] classFile, BiFunction<String, MethodVisitor, MethodVisitor> rewriter) {
        ClassReader reader = new ClassReader(replace(classFile, SEALED, SEALED_RENAMED));
        ClassWriter writer = new ClassWriter(reader, ClassWriter.COMPUTE_MAXS);
        reader.accept(new ClassVisitor(Opcodes.ASM8, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return rewriter.apply(name, super.visitMethod(access, name, type, generic, thrown));
            }
        }, 0);
        return replace(writer.toByteArray(), SEALED_RENAMED, SEALED);
    }

    private static byte[] replace(byte[] bytes, String from, String to) {
        return new String(bytes, StandardCharsets.ISO_8859_1).replace(from, to).getBytes(StandardCharsets.ISO_8859_1);
    }
}
