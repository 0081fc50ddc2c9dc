package farspec.program;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import farspec.jml.Annotations;
import farspec.runtime.Hooks;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/**
 * Splices calls of {@link Hooks} into a source, leaving its lines and comments where they were:
 * a step count in every loop, the entry and exit of every method, a switch for assertions, and a check at
 * each annotated loop's head.
 */
final class Instrumenter extends TreePathScanner<Void, Void> {
    static final String HOOKS = Hooks.class.getName();
    static final String ACTIVATION = "$call";
    static final String WATCHER = "$loop";
    private static final String BURN = HOOKS + ".burn();";
    private static final String THROWABLE = Throwable.class.getName();
    private static final int METHODS_PER_FILE = 1 << 16;

    private final Source source;
    private final Spans spans;
    /** At one position, an enclosing tree opens earlier and closes later than those inside it. */
    private final TreeMap<Integer, StringBuilder> insertions = new TreeMap<>();
    private final Map<Tree, String> forEachWatchers = new HashMap<>();
    private int nextMethod;
    private int nextLoop;

    Instrumenter(Source source, Spans spans, int file) {
        this.source = source;
        this.spans = spans;
        this.nextMethod = file * METHODS_PER_FILE;
    }

    Source instrument() {
        scan(spans.unit(), null);
        return source.with(insertions);
    }

    private void insert(int position, String text) {
        insertions.computeIfAbsent(position, absent -> new StringBuilder()).append(text);
    }

    /** The opening goes in front of the tree's comments, so that they stay next to it. */
    private void wrap(Tree tree, String open, String close, Runnable inside) {
        insert(source.lead(spans.start(tree)), " " + open);
        inside.run();
        insert(spans.end(tree), close);
    }

    private void wrap(Tree tree, String open, String close) {
        wrap(tree, open, close, () -> scan(tree, null));
    }

    @Override
    public Void visitMethod(MethodTree method, Void unused) {
        BlockTree body = method.getBody();
        if (body == null) return null;
        List<? extends StatementTree> statements = body.getStatements();
        boolean chained = !statements.isEmpty() && isConstructorCall(statements.get(0));
        String parameters = method.getParameters().stream().map(VariableTree::getName).collect(Collectors.joining(","));
        String entry = "final var %s=%s.enter(%s,new java.lang.Object[]{%s},%d);%s $result=%s;%s $thrown=null;try{"
                .formatted(ACTIVATION, HOOKS, self(method), parameters, nextMethod++, resultType(method),
                        initialResult(method), THROWABLE);
        insert(chained ? spans.end(statements.get(0)) : spans.start(body) + 1, entry);
        scan(body, null);
        insert(source.lead(spans.end(body) - 1),
                "}catch(final %s $any){$thrown=$any;throw $any;}finally{%s.leave(%s,$result,$thrown);}"
                        .formatted(THROWABLE, HOOKS, ACTIVATION));
        return null;
    }

    private static String self(MethodTree method) {
        return method.getModifiers().getFlags().contains(Modifier.STATIC) ? "null" : "this";
    }

    private static String resultType(MethodTree method) {
        String type = String.valueOf(method.getReturnType()).replaceAll("\\s+", " ");
        return method.getReturnType() == null || type.equals("void") ? "java.lang.Object" : type;
    }

    private static String initialResult(MethodTree method) {
        if (!(method.getReturnType() instanceof PrimitiveTypeTree type)) return "null";
        return switch (type.getPrimitiveTypeKind()) {
            case VOID -> "null";
            case BOOLEAN -> "false";
            default -> "0";
        };
    }

    @Override
    public Void visitReturn(ReturnTree statement, Void unused) {
        boolean endsMethod = statement.getExpression() != null && Loops.enclosingMethod(getCurrentPath()) != null;
        if (!endsMethod) return super.visitReturn(statement, null);
        wrap(statement.getExpression(), "$result=", "");
        return null;
    }

    private static boolean isConstructorCall(StatementTree statement) {
        return statement instanceof ExpressionStatementTree expression
                && expression.getExpression() instanceof MethodInvocationTree call
                && call.getMethodSelect().toString().matches("(?s)this|(.*\\.)?super");
    }

    @Override
    public Void visitAssert(AssertTree statement, Void unused) {
        wrap(statement.getCondition(), "!" + HOOKS + ".asserting||(", ")");
        return scan(statement.getDetail(), null);
    }

    @Override
    public Void visitNewArray(NewArrayTree creation, Void unused) {
        creation.getDimensions().forEach(length -> wrap(length, HOOKS + ".length(", ")"));
        return scan(creation.getInitializers(), null);
    }

    @Override
    public Void visitWhileLoop(WhileLoopTree loop, Void unused) {
        return loop(List.of(), ((ParenthesizedTree) loop.getCondition()).getExpression(), loop.getStatement());
    }

    @Override
    public Void visitDoWhileLoop(DoWhileLoopTree loop, Void unused) {
        return loop(List.of(loop.getCondition()), null, loop.getStatement());
    }

    @Override
    public Void visitForLoop(ForLoopTree loop, Void unused) {
        List<Tree> header = new ArrayList<>(loop.getInitializer());
        header.addAll(loop.getUpdate());
        return loop(header, loop.getCondition(), loop.getStatement());
    }

    @Override
    public Void visitEnhancedForLoop(EnhancedForLoopTree loop, Void unused) {
        return loop(List.of(loop.getExpression()), null, loop.getStatement());
    }

    private Void loop(List<? extends Tree> header, ExpressionTree condition, StatementTree body) {
        TreePath path = getCurrentPath();
        Tree whole = Loops.withLabels(path);
        Annotations jml = source.annotations(spans.start(whole), spans.start(path.getLeaf()));
        MethodTree method = Loops.enclosingMethod(path);
        if (method == null || jml.clauses().isEmpty() && jml.problems().isEmpty()) {
            scan(header, null);
            scan(condition, null);
            wrap(body, "{" + BURN, "}");
            return null;
        }
        int id = nextLoop++;
        String watcher = WATCHER + id;
        String head = "%s.head(%s,%s,new java.lang.Object[]{%s})".formatted(
                HOOKS, watcher, self(method), String.join(",", Loops.localsNamed(path, jml)));
        boolean forEach = path.getLeaf() instanceof EnhancedForLoopTree;
        if (forEach) forEachWatchers.put(path.getLeaf(), watcher);
        // A hook in front of `true` would change which statements javac takes to be reachable.
        boolean tested = condition != null && !(condition instanceof LiteralTree);
        String open = "{final var %s=%s.enterLoop(%d);".formatted(watcher, ACTIVATION, id);
        wrap(whole, open, forEach ? head + ";}" : "}", () -> {
            scan(header, null);
            if (tested) wrap(condition, head + "&&(", ")");
            wrap(body, "{" + BURN + (tested ? "" : head + ";") + watcher + ".atBody();", "}");
        });
        return null;
    }

    @Override
    public Void visitBreak(BreakTree statement, Void unused) {
        String watcher = forEachWatchers.get(Loops.target(getCurrentPath()));
        if (watcher != null) wrap(statement, "{" + watcher + ".leave();", "}", () -> {});
        return null;
    }
}
