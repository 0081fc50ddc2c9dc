package farspec.program;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import farspec.jml.Annotations;
import farspec.jml.Expr;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Questions about the syntax around a loop. */
final class Loops {
    private static final Set<Tree.Kind> BREAKABLE = EnumSet.of(Tree.Kind.WHILE_LOOP, Tree.Kind.DO_WHILE_LOOP,
            Tree.Kind.FOR_LOOP, Tree.Kind.ENHANCED_FOR_LOOP, Tree.Kind.SWITCH);

    private Loops() {}

    static Tree withLabels(TreePath loop) {
        TreePath parent = loop.getParentPath();
        return parent.getLeaf() instanceof LabeledStatementTree ? withLabels(parent) : loop.getLeaf();
    }

    static Tree withoutLabels(Tree statement) {
        return statement instanceof LabeledStatementTree labelled ? withoutLabels(labelled.getStatement()) : statement;
    }

    /** Null for a loop in a lambda or an initialiser. */
    static MethodTree enclosingMethod(TreePath path) {
        for (Tree tree : path) {
            if (tree instanceof MethodTree method) return method;
            if (tree instanceof ClassTree || tree instanceof LambdaExpressionTree) break;
        }
        return null;
    }

    /** The statement that a {@code break} leaves. */
    static Tree target(TreePath path) {
        CharSequence label = ((BreakTree) path.getLeaf()).getLabel();
        for (Tree tree : path) {
            if (label == null && BREAKABLE.contains(tree.getKind())) return tree;
            if (tree instanceof LabeledStatementTree labelled && labelled.getLabel().equals(label)) {
                return withoutLabels(tree);
            }
        }
        return null;
    }

    /** The parameters and locals, in scope at the loop's head, that its clauses name. */
    static List<String> localsNamed(TreePath loop, Annotations jml) {
        List<Tree> declared = new ArrayList<>();
        Tree inner = null;
        for (Tree tree : loop) {
            Tree child = inner;
            declarations(tree, child).stream().takeWhile(each -> each != child).forEach(declared::add);
            if (tree instanceof MethodTree) break;
            inner = tree;
        }
        Set<String> named = jml.expressions()
                .filter(expr -> expr.kind() == Expr.Kind.NAME)
                .map(Expr::text)
                .collect(Collectors.toSet());
        return declared.stream()
                .filter(VariableTree.class::isInstance)
                .map(variable -> ((VariableTree) variable).getName().toString())
                .filter(named::contains)
                .toList();
    }

    private static List<? extends Tree> declarations(Tree tree, Tree child) {
        if (tree instanceof BlockTree block) return block.getStatements();
        if (tree instanceof CaseTree arm && arm.getStatements() != null) return arm.getStatements();
        if (tree instanceof ForLoopTree loop) return loop.getInitializer();
        if (tree instanceof EnhancedForLoopTree loop && child != null) return List.of(loop.getVariable());
        if (tree instanceof CatchTree handler) return List.of(handler.getParameter());
        if (tree instanceof TryTree attempt && child == attempt.getBlock()) return attempt.getResources();
        return tree instanceof MethodTree method ? method.getParameters() : List.of();
    }
}
