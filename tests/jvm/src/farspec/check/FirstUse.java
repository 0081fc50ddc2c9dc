package farspec.check;

import farspec.eval.Types;
import farspec.program.ClassDecl;
import farspec.program.MethodDecl;
import farspec.program.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** Finds the classes whose static initialiser a method may set off, by being the first to use them. */
public final class FirstUse {
    private FirstUse() {}

    /** Judged by names: those in the method, in the methods of its file that it names, and so on. */
    public static Set<String> classes(Program program, MethodDecl method) {
        Class<?> owner = program.find(method.owner());
        Set<String> words = wordsReached(program, method, program.declaration(owner));
        Set<String> found = new TreeSet<>();
        for (ClassDecl named : program.classes()) {
            String name = named.name();
            if (!words.contains(name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1))) continue;
            Class<?> type = program.find(name);
            for (Class<?> each : type == null ? List.<Class<?>>of() : Types.hierarchy(type)) {
                ClassDecl decl = program.declaration(each);
                if (decl == null || each.isAssignableFrom(owner) || isPlainEnum(each, decl)) continue;
                if (program.hasStaticInitialiser(decl)) found.add(decl.name());
            }
        }
        return found;
    }

    private static boolean isPlainEnum(Class<?> type, ClassDecl decl) {
        return type.isEnum() && decl.methods().isEmpty() && decl.fields().size() == type.getFields().length;
    }

    private static Set<String> wordsReached(Program program, MethodDecl method, ClassDecl owner) {
        List<MethodDecl> unreached = new ArrayList<>();
        program.classes().stream()
                .filter(decl -> decl.source() == owner.source())
                .forEach(decl -> unreached.addAll(decl.methods()));
        Set<String> words = new HashSet<>();
        for (List<MethodDecl> reached = List.of(method); !reached.isEmpty(); ) {
            reached.forEach(each -> words.addAll(Arrays.asList(each.text().split("\\W+"))));
            reached = unreached.stream().filter(each -> words.contains(each.writtenName())).toList();
            unreached.removeIf(each -> words.contains(each.writtenName()));
        }
        return words;
    }
}
