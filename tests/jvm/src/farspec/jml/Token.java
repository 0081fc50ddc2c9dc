package farspec.jml;

/**
 * A word, symbol or literal of JML.
 *
 * @param value what a literal stands for, else null
 * @param spaced whether white space comes before it
 */
record Token(String text, Object value, boolean spaced, int line, Comment comment) {
    boolean isWord() {
        return value == null && !text.isEmpty()
                && (text.charAt(0) == '\\' || Character.isJavaIdentifierStart(text.charAt(0)));
    }
}
