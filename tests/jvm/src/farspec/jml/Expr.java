package farspec.jml;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;

/** A JML expression, type or frame location as it was written. Each kind names its parts. */
public record Expr(Kind kind, String text, List<Expr> parts, Object value) {
    public enum Kind {
        LITERAL,
        NAME,
        /** The target; the text is the member's name. */
        SELECT,
        /** The array and the index. */
        INDEX,
        /** The arguments of an unqualified call, or of a JML function such as {@code \old}. */
        CALL,
        /** The target, then the arguments. */
        INVOKE,
        UNARY,
        BINARY,
        CONDITIONAL,
        /** The type and the operand. */
        CAST,
        /** The operand and the type; the text is the pattern's name, if any. */
        INSTANCEOF,
        /** The type. */
        CLASS,
        /** The type, then the arguments; for an array type, the elements. */
        NEW,
        /** The type of the variables, the range, the body, then the variables. */
        QUANTIFIER,
        /** The type, the value and the body; the text is the name. */
        LET,
        /** The type arguments; the text is the dotted name. */
        TYPE,
        /** The element type. */
        ARRAY_TYPE,
        /** The array, then the first and last index where they are given. */
        SLICE
    }

    public static final Expr TRUE = literal(true);

    public static Expr of(Kind kind, String text, Expr... parts) {
        return new Expr(kind, text, List.of(parts), null);
    }

    static Expr of(Kind kind, String text, Expr first, List<Expr> rest) {
        return new Expr(kind, text, Stream.concat(Stream.of(first), rest.stream()).toList(), null);
    }

    static Expr literal(Object value) {
        return new Expr(Kind.LITERAL, String.valueOf(value), List.of(), value);
    }

    public Expr part(int index) {
        return parts.get(index);
    }

    public List<Expr> partsFrom(int index) {
        return parts.subList(index, parts.size());
    }

    public boolean is(Kind wanted, String wantedText) {
        return kind == wanted && text.equals(wantedText);
    }

    /** This expression and all that it contains. */
    public Stream<Expr> all() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Expr::all));
    }

    public boolean mentions(Collection<String> names) {
        return kind == Kind.NAME ? names.contains(text) : parts.stream().anyMatch(part -> part.mentions(names));
    }

    /** The expression as a name like {@code a.b.c}, or null if it is none. */
    public String dottedName() {
        if (kind == Kind.NAME) return text;
        String prefix = kind == Kind.SELECT ? part(0).dottedName() : null;
        return prefix == null ? null : prefix + "." + text;
    }
}
