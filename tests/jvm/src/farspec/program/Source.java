package farspec.program;

import farspec.jml.Annotations;
import farspec.jml.Comment;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** A Java file, and where its JML comments are. */
public final class Source {
    private final String path;
    private final String text;
    /** The text with comments and the insides of literals blanked out. */
    private final String code;
    private final TreeMap<Integer, Comment> comments = new TreeMap<>();
    /** The ghost variables that are not run. */
    private Set<String> ghosts;

    public Source(String path, String text) {
        this.path = path;
        this.text = text.startsWith("\uFEFF") ? text.substring(1) : text;
        this.code = scan();
        this.ghosts = Annotations.ghosts(comments.values().stream().filter(c -> c.text().contains("ghost")).toList());
    }

    public static Source read(Path path) throws IOException {
        try {
            return new Source(path.toString(), Files.readString(path));
        } catch (CharacterCodingException notUtf8) {
            return new Source(path.toString(), Files.readString(path, StandardCharsets.ISO_8859_1));
        }
    }

    public String path() {
        return path;
    }

    public String text() {
        return text;
    }

    String code() {
        return code;
    }

    /** The JML comments, by their positions. */
    Map<Integer, Comment> comments() {
        return comments;
    }

    /** A copy with text inserted. The map must give the positions in ascending order. */
    Source with(Map<Integer, ? extends CharSequence> insertions) {
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Map.Entry<Integer, ? extends CharSequence> insertion : insertions.entrySet()) {
            result.append(text, copied, insertion.getKey()).append(insertion.getValue());
            copied = insertion.getKey();
        }
        Source changed = new Source(path, result.append(text.substring(copied)).toString());
        changed.ghosts = ghosts;
        return changed;
    }

    /** As {@link #with}, for insertions that make every ghost a Java variable. */
    Source withGhostsRun(Map<Integer, String> insertions) {
        Source changed = with(insertions);
        changed.ghosts = Set.of();
        return changed;
    }

    private String scan() {
        char[] blanked = text.toCharArray();
        int line = 1;
        for (int start = 0, end; start < text.length(); start = end) {
            char first = text.charAt(start);
            end = tokenEnd(start);
            if (first == '/' && end > start + 1) {
                note(start, end, line);
                Arrays.fill(blanked, start, end, ' ');
            } else if (end > start + 2) {
                Arrays.fill(blanked, start + 1, end - 1, '#');
            }
            for (int i = start; i < end; i++) line += text.charAt(i) == '\n' ? 1 : 0;
        }
        return new String(blanked);
    }

    /** The end of the comment or literal that starts here, or else of the one character. */
    private int tokenEnd(int start) {
        char first = text.charAt(start);
        if (text.startsWith("//", start)) return after("\n", start, false);
        if (text.startsWith("/*", start)) return after("*/", start + 2, false);
        if (text.startsWith("\"\"\"", start)) return after("\"\"\"", start + 3, true);
        return first == '"' || first == '\'' ? after(String.valueOf(first), start + 1, true) : start + 1;
    }

    private int after(String close, int from, boolean escapes) {
        int at = from;
        while (at < text.length() && !text.startsWith(close, at)) at += escapes && text.charAt(at) == '\\' ? 2 : 1;
        return Math.min(text.length(), at + close.length());
    }

    /** {@code //@Override} is an annotation that was commented out, not JML. */
    private void note(int start, int end, int line) {
        boolean block = text.charAt(start + 1) == '*';
        String inside = text.substring(start + 2, Math.max(start + 2, block ? end - 2 : end));
        if (inside.startsWith("@") && inside.length() > 1 && !Character.isUpperCase(inside.charAt(1))) {
            comments.put(start, new Comment(inside, line, block));
        }
    }

    /** Where the white space and comments in front of a position begin. */
    int lead(int position) {
        int at = position;
        while (at > 0 && Character.isWhitespace(code.charAt(at - 1))) at--;
        return at;
    }

    /** Reads a block comment that is not in this file, as if it stood on the given line. */
    public Annotations annotations(String comment, int line) {
        Comment inside = new Comment(comment.substring(2, comment.length() - 2), line, true);
        return Annotations.parse(List.of(inside), Ghosts.translate(this).ghosts);
    }

    /** The JML in front of {@code start}, and from there up to {@code end}. */
    Annotations annotations(int start, int end) {
        return Annotations.parse(List.copyOf(comments.subMap(lead(start), Math.max(start, end)).values()), ghosts);
    }
}
