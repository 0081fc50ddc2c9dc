package farspec.jml;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A cursor over the tokens of some JML comments. */
final class Tokens {
    private static final Token END = new Token("", null, true, 0, null);

    private final List<Token> tokens = new ArrayList<>();
    private int position;

    Tokens(List<Comment> comments) {
        comments.forEach(comment -> tokens.addAll(Lexer.tokens(comment)));
    }

    Token peek(int ahead) {
        return position + ahead < tokens.size() ? tokens.get(position + ahead) : END;
    }

    String text() {
        return peek(0).text();
    }

    boolean atEnd() {
        return position >= tokens.size();
    }

    boolean at(String text) {
        return text().equals(text);
    }

    Token next() {
        if (atEnd()) throw expected("more");
        return tokens.get(position++);
    }

    boolean accept(String text) {
        boolean found = at(text);
        if (found) position++;
        return found;
    }

    void expect(String text) {
        if (!accept(text)) throw expected("`" + text + "`");
    }

    String word() {
        if (!peek(0).isWord()) throw expected("a name");
        return next().text();
    }

    Unreadable expected(String what) {
        String found = atEnd() ? "the end of the comment" : "`" + text() + "` on line " + peek(0).line();
        return new Unreadable("expected " + what + " but found " + found);
    }

    int position() {
        return position;
    }

    /** Gives null, and takes nothing, where the parser fails or gives null. */
    <T> T attempt(Supplier<T> parser) {
        int start = position;
        T parsed;
        try {
            parsed = parser.get();
        } catch (Unreadable notThis) {
            parsed = null;
        }
        if (parsed == null) position = start;
        return parsed;
    }

    /** Skips a clause or declaration: up to its semicolon, or to the brace that ends its body. */
    void skipClause() {
        int depth = 0;
        while (true) {
            String text = next().text();
            if (text.equals("(") || text.equals("{")) depth++;
            if (text.equals(")") || text.equals("}")) depth--;
            if (depth == 0 && (text.equals(";") || text.equals("}") && !at(";"))) return;
        }
    }

    void skipComment() {
        Comment comment = peek(0).comment();
        while (!atEnd() && peek(0).comment() == comment) position++;
    }

    /** The text taken since an earlier position, on one line. */
    String since(int start) {
        StringBuilder text = new StringBuilder();
        tokens.subList(start, position).forEach(token -> text.append(token.spaced() ? " " : "").append(token.text()));
        return text.toString().strip();
    }
}
