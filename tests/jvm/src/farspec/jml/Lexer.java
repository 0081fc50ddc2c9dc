package farspec.jml;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a JML comment into tokens. A shift to the right stays as single {@code >}s, for generics. */
final class Lexer {
    private static final Pattern TOKEN = Pattern.compile(String.join("|",
            "(?<space>[\\s@]+|//[^\\n]*)",
            "(?<real>0[xX][\\p{XDigit}_]*\\.?[\\p{XDigit}_]*[pP][+-]?\\d+[fFdD]?"
                    + "|(?:\\d[\\d_]*\\.(?!\\.)[\\d_]*|\\.\\d[\\d_]*)(?:[eE][+-]?\\d+)?[fFdD]?"
                    + "|\\d[\\d_]*(?:[eE][+-]?\\d+[fFdD]?|[fFdD]))",
            "(?<integer>(?:0[xX][\\p{XDigit}_]+|0[bB][01_]+|\\d[\\d_]*)[lL]?)",
            "(?<quoted>\"(?:\\\\.|[^\"\\\\\\n])*+\"|'(?:\\\\.|[^'\\\\\\n])++')",
            "\\\\?\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*",
            "<=!=>|<==>|==>|<==|<:=|<:|<<|[<>=!]=|&&|\\|\\||\\{\\||\\|}|\\.\\.|\\+\\+|--|."));
    private static final Pattern ESCAPE = Pattern.compile("\\\\u+(\\p{XDigit}{4})|\\\\.");

    private Lexer() {}

    static List<Token> tokens(Comment comment) {
        List<Token> tokens = new ArrayList<>();
        int line = comment.line();
        boolean spaced = true;
        for (Matcher match = TOKEN.matcher(comment.text()); match.find(); ) {
            boolean space = match.start("space") >= 0;
            if (space) {
                line += (int) match.group().chars().filter(c -> c == '\n').count();
            } else {
                tokens.add(new Token(match.group(), value(match), spaced, line, comment));
            }
            spaced = space;
        }
        return tokens;
    }

    /** A malformed literal has no value, so the parser refuses it. */
    private static Object value(Matcher match) {
        String text = match.group();
        try {
            if (match.start("real") >= 0) return real(text.replace("_", ""));
            if (match.start("integer") >= 0) return integer(text.replace("_", "").toLowerCase(Locale.ROOT));
            if (match.start("quoted") >= 0) return quoted(text);
        } catch (IllegalArgumentException malformed) {
            return null;
        }
        return text.equals("true") || text.equals("false") ? Boolean.valueOf(text) : null;
    }

    private static Object real(String text) {
        if (text.endsWith("f") || text.endsWith("F")) return Float.valueOf(text);
        return Double.valueOf(text);
    }

    /** The two decimals that may only follow a minus sign are kept as a BigInteger. */
    private static Object integer(String text) {
        boolean isLong = text.endsWith("l");
        String digits = isLong ? text.substring(0, text.length() - 1) : text;
        int radix = digits.startsWith("0x") ? 16 : digits.startsWith("0b") ? 2 : digits.startsWith("0") ? 8 : 10;
        BigInteger value = new BigInteger(radix == 16 || radix == 2 ? digits.substring(2) : digits, radix);
        int width = isLong ? Long.SIZE : Integer.SIZE;
        if (radix == 10 && value.equals(BigInteger.ONE.shiftLeft(width - 1))) return value;
        if (value.bitLength() > (radix == 10 ? width - 1 : width)) return null;
        if (isLong) return value.longValue();
        return value.intValue();
    }

    private static Object quoted(String text) {
        String plain = ESCAPE.matcher(text.substring(1, text.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(escape.group(1) == null
                        ? escape.group()
                        : String.valueOf((char) Integer.parseInt(escape.group(1), 16))))
                .translateEscapes();
        if (text.startsWith("\"")) return plain.intern();
        return plain.length() == 1 ? plain.charAt(0) : null;
    }
}
