package farspec.program;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import farspec.jml.Annotations;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;

/** Collects from one instrumented member its constants, its id and its annotated loops. */
final class BodyReader extends TreePathScanner<Void, Void> {
    private final Trees trees;
    private final Spans spans;
    private final Source source;
    private final Set<Object> literals = new LinkedHashSet<>();
    private final Map<Integer, MethodDecl.Loop> loops = new TreeMap<>();
    private int id = -1;

    BodyReader(Trees trees, Spans spans, Source source, TreePath member) {
        this.trees = trees;
        this.spans = spans;
        this.source = source;
        scan(member, null);
    }

    Set<Object> literals() {
        return literals;
    }

    Map<Integer, MethodDecl.Loop> loops() {
        return loops;
    }

    int id() {
        return id;
    }

    @Override
    public Void visitClass(ClassTree nested, Void unused) {
        return null;
    }

    @Override
    public Void visitLiteral(LiteralTree literal, Void unused) {
        if (literal.getValue() != null) literals.add(literal.getValue());
        return null;
    }

    @Override
    public Void visitIdentifier(IdentifierTree name, Void unused) {
        noteConstant();
        return null;
    }

    @Override
    public Void visitMemberSelect(MemberSelectTree select, Void unused) {
        noteConstant();
        return super.visitMemberSelect(select, null);
    }

    private void noteConstant() {
        if (trees.getElement(getCurrentPath()) instanceof VariableElement named && named.getConstantValue() != null) {
            literals.add(named.getConstantValue());
        }
    }

    @Override
    public Void visitVariable(VariableTree variable, Void unused) {
        String name = variable.getName().toString();
        if (name.equals(Instrumenter.ACTIVATION)) {
            id = lastArgument(variable);
        } else if (name.startsWith(Instrumenter.WATCHER)) {
            Tree loop = ((BlockTree) getCurrentPath().getParentPath().getLeaf()).getStatements().get(1);
            Annotations jml = source.annotations(spans.start(loop), spans.start(Loops.withoutLabels(loop)));
            loops.put(lastArgument(variable), new MethodDecl.Loop(jml, new LinkedHashMap<>()));
        } else if (!name.equals("$result")) {
            super.visitVariable(variable, null);
        }
        return null;
    }

    private static int lastArgument(VariableTree hook) {
        List<? extends ExpressionTree> arguments = ((MethodInvocationTree) hook.getInitializer()).getArguments();
        return (Integer) ((LiteralTree) arguments.get(arguments.size() - 1)).getValue();
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, Void unused) {
        if (call.getArguments().size() != 3
                || !(call.getArguments().get(0) instanceof IdentifierTree watcher)
                || !watcher.getName().toString().startsWith(Instrumenter.WATCHER)) {
            return super.visitMethodInvocation(call, null);
        }
        MethodDecl.Loop loop = loops.get(Integer.valueOf(watcher.toString().substring(Instrumenter.WATCHER.length())));
        for (ExpressionTree local : ((NewArrayTree) call.getArguments().get(2)).getInitializers()) {
            TypeMirror type = trees.getElement(new TreePath(getCurrentPath(), local)).asType();
            loop.locals().put(local.toString(), type.toString());
        }
        return null;
    }
}
