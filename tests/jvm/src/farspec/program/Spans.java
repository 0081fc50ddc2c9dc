package farspec.program;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;

/** Where the trees of one file lie in its text. A tree that javac made up ends at -1. */
record Spans(SourcePositions positions, CompilationUnitTree unit) {
    Spans(JavacTask task, CompilationUnitTree unit) {
        this(Trees.instance(task).getSourcePositions(), unit);
    }

    int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }

    int line(int position) {
        return (int) unit.getLineMap().getLineNumber(position);
    }
}
