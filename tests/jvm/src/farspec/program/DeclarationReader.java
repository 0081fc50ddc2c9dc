package farspec.program;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import farspec.jml.Annotations;
import farspec.jml.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/** Reads the classes of one instrumented and attributed file, with their JML. */
final class DeclarationReader extends TreePathScanner<Void, Void> {
    private static final Pattern NULLABLE = Pattern.compile("@([\\w.]*\\.)?(Nullable|CheckForNull)\\b");
    private static final Pattern NON_NULL = Pattern.compile("@([\\w.]*\\.)?(NonNull|Nonnull|NotNull)\\b");
    private static final Pattern CLASS_KEYWORD = Pattern.compile("\\b(class|interface|enum|record)\\b");

    private final JavacTask task;
    private final Trees trees;
    private final Spans spans;
    private final Source source;
    private final Source original;
    private final List<String> lines;
    private final List<String> imports;
    private final List<ClassDecl> classes = new ArrayList<>();
    private boolean nullableByDefault;

    DeclarationReader(JavacTask task, CompilationUnitTree unit, Source source, Source original) {
        this.task = task;
        this.trees = Trees.instance(task);
        this.spans = new Spans(task, unit);
        this.source = source;
        this.original = original;
        this.lines = original.text().lines().toList();
        this.imports = unit.getImports().stream().map(each -> each.getQualifiedIdentifier().toString()).toList();
    }

    List<ClassDecl> read() {
        scan(spans.unit(), null);
        return classes;
    }

    @Override
    public Void visitClass(ClassTree tree, Void unused) {
        if (!(trees.getElement(getCurrentPath()) instanceof TypeElement element)) return null;
        boolean outerDefault = nullableByDefault;
        int start = spans.start(tree);
        Matcher keyword = CLASS_KEYWORD.matcher(source.code());
        boolean named = !tree.getSimpleName().isEmpty() && keyword.find(start);
        Set<String> marks = named ? source.annotations(start, keyword.start()).marks() : Set.of();
        nullableByDefault = defaultUnder(marks);
        ClassDecl decl = new ClassDecl(binaryName(element), original, imports, new HashMap<>(), new ArrayList<>(),
                new ArrayList<>(), new LinkedHashSet<>(), new ArrayList<>());
        classes.add(decl);
        readMembers(tree, decl, marks.contains("pure"));
        super.visitClass(tree, null);
        nullableByDefault = outerDefault;
        return null;
    }

    private boolean defaultUnder(Set<String> marks) {
        return marks.contains("nullable_by_default") || nullableByDefault && !marks.contains("non_null_by_default");
    }

    private void readMembers(ClassTree tree, ClassDecl decl, boolean pure) {
        Map<Integer, Boolean> nullableAt = new HashMap<>();
        for (Tree member : tree.getMembers()) {
            TreePath path = new TreePath(getCurrentPath(), member);
            int start = spans.start(member);
            if (member instanceof VariableTree field) {
                // The declarators of `T a, b;` start at one place and share their marks.
                if (!nullableAt.containsKey(start)) {
                    addToClass(decl, source.annotations(start, nameEnd(field)));
                    nullableAt.put(start, isNullable(start, nameEnd(field), nullableByDefault));
                }
                Object constant = ((VariableElement) trees.getElement(path)).getConstantValue();
                decl.fields().put(field.getName().toString(), new ClassDecl.FieldDecl(
                        nullableAt.get(start), constant, Ghosts.endsDeclaration(source, spans.end(field))));
                decl.literals().addAll(new BodyReader(trees, spans, source, path).literals());
            } else if (member instanceof MethodTree method && spans.end(method) >= 0) {
                MethodDecl read = method(path, decl);
                if (pure) read.jml().marks().add("pure");
                decl.methods().add(read);
                decl.invariants().addAll(read.jml().clauses());
                decl.literals().addAll(read.literals());
            } else if (spans.end(member) >= 0) {
                addToClass(decl, source.annotations(start, start));
            }
        }
        int close = spans.end(tree) - 1;
        if (close > 0) addToClass(decl, source.annotations(close, close));
    }

    private static void addToClass(ClassDecl decl, Annotations jml) {
        decl.invariants().addAll(jml.clauses());
        decl.problems().addAll(jml.problems());
    }

    private MethodDecl method(TreePath path, ClassDecl owner) {
        MethodTree tree = (MethodTree) path.getLeaf();
        ExecutableElement element = (ExecutableElement) trees.getElement(path);
        int start = spans.start(tree);
        String name = tree.getName().toString();
        String written = name.equals("<init>") ? element.getEnclosingElement().getSimpleName().toString() : name;
        int nameAt = find("(?<![\\w$@.])" + Pattern.quote(written) + "\\s*[({]", start);
        Annotations jml = source.annotations(start, nameAt);
        boolean byDefault = defaultUnder(jml.marks());
        List<MethodDecl.Parameter> parameters = new ArrayList<>();
        for (VariableTree parameter : tree.getParameters()) {
            String parameterName = parameter.getName().toString();
            // A compact constructor's parameters are its record's components.
            boolean nullable = spans.start(parameter) < nameAt && owner.fields().containsKey(parameterName)
                    ? owner.fields().get(parameterName).nullable()
                    : isNullable(spans.start(parameter), nameEnd(parameter), byDefault);
            TypeMirror type = element.getParameters().get(parameters.size()).asType();
            parameters.add(new MethodDecl.Parameter(parameterName, erasure(type), nullable));
        }
        BodyReader body = new BodyReader(trees, spans, source, path);
        Set<Object> literals = body.literals();
        jml.expressions().map(Expr::value).filter(Objects::nonNull).forEach(literals::add);
        return new MethodDecl(owner.name(), name, body.id(), spans.line(nameAt), spans.line(spans.end(tree) - 1),
                text(tree), parameters, isNullable(start, nameAt, byDefault), jml, body.loops(), literals);
    }

    private String text(Tree tree) {
        int first = Math.min(spans.line(source.lead(spans.start(tree))) + 1, spans.line(spans.start(tree)));
        return String.join("\n", lines.subList(first - 1, spans.line(spans.end(tree) - 1))).stripIndent().strip();
    }

    private int nameEnd(VariableTree variable) {
        return find("(?<![\\w$@.])" + Pattern.quote(variable.getName().toString()) + "\\s*[\\[=,;)({}]",
                spans.start(variable));
    }

    private int find(String regex, int from) {
        Matcher match = Pattern.compile(regex).matcher(source.code());
        return match.find(from) ? match.start() : from;
    }

    private boolean isNullable(int start, int end, boolean byDefault) {
        Set<String> marks = source.annotations(start, end).marks();
        String code = source.code().substring(start, end);
        if (marks.contains("nullable") || NULLABLE.matcher(code).find()) return true;
        return byDefault && !marks.contains("non_null") && !NON_NULL.matcher(code).find();
    }

    private String erasure(TypeMirror type) {
        TypeMirror erased = task.getTypes().erasure(type);
        if (erased instanceof ArrayType array) return erasure(array.getComponentType()) + "[]";
        if (erased.getKind().isPrimitive()) return erased.getKind().name().toLowerCase(Locale.ROOT);
        return binaryName((TypeElement) ((DeclaredType) erased).asElement());
    }

    private String binaryName(TypeElement element) {
        return task.getElements().getBinaryName(element).toString();
    }
}
