package farspec.replay;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A value as farspec spells it.
 *
 * @param text the literal or the name; else the class after {@code new}, which is empty if none is given
 * @param keys of an object, the names of its fields; of a map, its keys
 * @param parts the elements, or a value for each key
 */
record Spelled(Form form, String text, List<Spelled> keys, List<Spelled> parts) {
    enum Form {
        /** A literal, a constant, {@code ?}, or the path of an object that was met before. */
        WORD,
        /** {@code {1, 2}}, {@code new TreeMap{k = v}} or {@code Map.of(k, v)}. */
        BRACES,
        /** {@code new C(f = 1)} or {@code new Long(5)}. */
        PARENTHESES,
        /** {@code next(1)}, a key under which an object without code has its answer to that call. */
        CALL
    }

    private static final Pattern TOKEN = Pattern.compile(
            "\\s*+(\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])++'|[{}(),=]|new (?:[^{(]++)|[^\\s{}(),=]++)");

    static Spelled parse(String text) {
        List<String> tokens = new ArrayList<>();
        for (Matcher token = TOKEN.matcher(text); token.find(); ) tokens.add(0, token.group(1));
        Spelled value = read(tokens);
        if (!tokens.isEmpty()) throw new IllegalArgumentException("cannot read the value " + text);
        return value;
    }

    /** The tokens are a stack, with the next one last. */
    private static Spelled read(List<String> tokens) {
        String first = take(tokens);
        if (first.equals("{")) return list(Form.BRACES, "", tokens, "}");
        if (first.startsWith("new ")) {
            String type = first.substring("new ".length()).replaceAll("<.*>", "").strip();
            boolean braces = take(tokens).equals("{");
            return list(braces ? Form.BRACES : Form.PARENTHESES, type, tokens, braces ? "}" : ")");
        }
        if (!accept(tokens, "(")) return new Spelled(Form.WORD, first, List.of(), List.of());
        if (!first.equals("Map.of")) return list(Form.CALL, first, tokens, ")");
        List<Spelled> all = list(Form.BRACES, "", tokens, ")").parts;
        Spelled map = new Spelled(Form.BRACES, "", new ArrayList<>(), new ArrayList<>());
        for (int i = 0; i < all.size(); i++) (i % 2 == 0 ? map.keys : map.parts).add(all.get(i));
        return map;
    }

    private static Spelled list(Form form, String type, List<String> tokens, String close) {
        Spelled list = new Spelled(form, type, new ArrayList<>(), new ArrayList<>());
        while (!accept(tokens, close)) {
            Spelled item = read(tokens);
            if (accept(tokens, "=")) {
                list.keys.add(item);
                item = read(tokens);
            }
            list.parts.add(item);
            accept(tokens, ",");
        }
        return list;
    }

    private static String take(List<String> tokens) {
        if (tokens.isEmpty()) throw new IllegalArgumentException("a value ends early");
        return tokens.remove(tokens.size() - 1);
    }

    private static boolean accept(List<String> tokens, String wanted) {
        boolean found = !tokens.isEmpty() && tokens.get(tokens.size() - 1).equals(wanted);
        if (found) take(tokens);
        return found;
    }

    boolean isUnknown() {
        return form == Form.WORD && (text.equals("?") || text.equals("…"));
    }
}
