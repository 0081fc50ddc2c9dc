import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** The JDK facts, as javac's parser reads them. */
final class Table {
    record Listed(Class<?> real, ClassTree tree, List<String> imports, List<VariableTree> fields,
            List<Member> members, List<Model> models) {}

    /** A model field. {@code shownBy} is the call that it represents, or null. */
    record Model(String type, String name, String shownBy) {}

    record Parameter(String type, String name, boolean nullable) {}

    /** A method or constructor. {@code jml} is its purity mark and cases on one line, or "". */
    record Member(MethodTree tree, List<Parameter> parameters, boolean nullable, String jml) {
        boolean isConstructor() {
            return tree.getReturnType() == null;
        }
    }

    private static final Pattern JML = Pattern.compile("//@(.*)|/\\*@(.*?)@\\*/");
    private static final Pattern MODEL = Pattern.compile("public model (\\w+) (\\w+);(?: represents \\2 = (.*?);)?");

    final Map<Class<?>, Listed> classes = new LinkedHashMap<>();
    private CompilationUnitTree unit;
    private SourcePositions positions;
    private String text;

    Table(Path folder) throws IOException, ClassNotFoundException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(each -> each.toString().endsWith(".jml")).sorted().toList()) read(file);
        }
    }

    private void read(Path file) throws IOException, ClassNotFoundException {
        text = Files.readString(file);
        JavaFileObject source = new SimpleJavaFileObject(URI.create("string:///Facts.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean lenient) {
                return text;
            }
        };
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler().getTask(null, null, problem -> {
            throw new IllegalArgumentException(file + ": " + problem);
        }, null, null, List.of(source));
        unit = task.parse().iterator().next();
        positions = Trees.instance(task).getSourcePositions();
        for (Tree type : unit.getTypeDecls()) readClass((ClassTree) type, unit.getPackageName() + ".");
    }

    private void readClass(ClassTree tree, String prefix) throws ClassNotFoundException {
        String name = prefix + tree.getSimpleName();
        List<String> imports = unit.getImports().stream().map(each -> each.getQualifiedIdentifier().toString()).toList();
        Listed listed = new Listed(Class.forName(name), tree, imports, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        classes.put(listed.real(), listed);
        int from = text.indexOf('{', (int) positions.getStartPosition(unit, tree));
        for (Tree member : tree.getMembers()) {
            int start = (int) positions.getStartPosition(unit, member);
            int open = member instanceof MethodTree ? text.indexOf('(', start) : start;
            Matcher model = MODEL.matcher(jml(from, open));
            while (model.find()) listed.models().add(new Model(model.group(1), model.group(2), model.group(3)));
            if (member instanceof ClassTree nested) readClass(nested, name + "$");
            if (member instanceof VariableTree field) listed.fields().add(field);
            if (member instanceof MethodTree method) listed.members().add(member(method, open, model.replaceAll("")));
            from = end(member);
        }
    }

    private Member member(MethodTree method, int open, String jml) {
        List<Parameter> parameters = new ArrayList<>();
        int from = open;
        for (VariableTree parameter : method.getParameters()) {
            parameters.add(new Parameter(parameter.getType().toString(), parameter.getName().toString(),
                    jml(from, end(parameter)).equals("nullable")));
            from = end(parameter);
        }
        return new Member(method, parameters, jml.endsWith("nullable"), jml.replaceFirst("nullable$", "").strip());
    }

    private int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }

    private String jml(int from, int to) {
        return String.join(" ", JML.matcher(text.substring(from, Math.max(from, to))).results()
                .map(found -> (found.group(1) == null ? found.group(2) : found.group(1)).strip())
                .toList());
    }

    /** The listed classes among a class and its supertypes. */
    List<Listed> lineage(Class<?> type) {
        return classes.values().stream().filter(each -> each.real().isAssignableFrom(type)).toList();
    }
}
