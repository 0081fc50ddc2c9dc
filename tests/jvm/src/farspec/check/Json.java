package farspec.check;

import farspec.heap.Describer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A JSON value: null, a map, a list, or else a string, in which form numbers and words are also kept. */
public record Json(Object value) {
    private static final Pattern TOKEN = Pattern.compile("\\s*+(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"|([\\w.+-]+|\\S))");
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})|\\\\(.)");

    public static Json parse(String text) {
        return read(next(TOKEN.matcher(text)));
    }

    private static Matcher next(Matcher token) {
        if (!token.find()) throw new IllegalArgumentException("the JSON ends early");
        return token;
    }

    private static Json read(Matcher token) {
        if (token.group(1) != null) return new Json(unescape(token.group(1)));
        String open = token.group(2);
        if (open.equals("null")) return new Json(null);
        if (!open.equals("[") && !open.equals("{")) return new Json(open);
        List<Json> items = new ArrayList<>();
        while (!(open.equals("[") ? "]" : "}").equals(next(token).group(2))) {
            if (!",".equals(token.group(2)) && !":".equals(token.group(2))) items.add(read(token));
        }
        if (open.equals("[")) return new Json(items);
        Map<String, Json> members = new HashMap<>();
        for (int i = 0; i + 1 < items.size(); i += 2) members.put(items.get(i).text(), items.get(i + 1));
        return new Json(members);
    }

    private static String unescape(String text) {
        return ESCAPE.matcher(text).replaceAll(escape -> Matcher.quoteReplacement(escape.group(1) != null
                ? String.valueOf((char) Integer.parseInt(escape.group(1), 16))
                : escape.group(2).equals("/") ? "/" : escape.group().translateEscapes()));
    }

    public Json get(String key) {
        if (value instanceof Map<?, ?> members && members.get(key) instanceof Json member) return member;
        throw new IllegalArgumentException("the JSON has no \"" + key + "\"");
    }

    public List<Json> items() {
        if (value instanceof List<?> items) return items.stream().map(Json.class::cast).toList();
        throw new IllegalArgumentException("expected a JSON array");
    }

    public String text() {
        return String.valueOf(value);
    }

    public boolean isNull() {
        return value == null;
    }

    /** Writes maps, collections, numbers, null and, as strings, all else. */
    static String write(Object value) {
        if (value instanceof Map<?, ?> members) {
            return members.entrySet().stream()
                    .map(member -> write(member.getKey()) + ": " + write(member.getValue()))
                    .sorted()
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Json::write).collect(Collectors.joining(", ", "[", "]"));
        }
        return value == null || value instanceof Number
                ? String.valueOf(value) : '"' + Describer.escape(value.toString()) + '"';
    }
}
