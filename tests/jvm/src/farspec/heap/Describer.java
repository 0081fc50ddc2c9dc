package farspec.heap;

import farspec.runtime.Console;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes values for fault messages. Objects are numbered, so that aliases show. */
public final class Describer {
    private static final int MOST_ELEMENTS = 12;
    private static final int MOST_OBJECTS = 30;

    private final Map<Object, String> names = new IdentityHashMap<>();

    public String value(Object value) {
        if (value instanceof String text) return '"' + escape(text) + '"';
        if (value instanceof Character letter) return "'" + escape(letter.toString()) + "'";
        if (value instanceof Enum<?> constant) return constant.name();
        if (value == null || Layout.isPlainValue(value) || value instanceof Console) return String.valueOf(value);
        if (names.containsKey(value)) return names.get(value);
        String name = value.getClass().getSimpleName() + "#" + (names.size() + 1);
        names.put(value, name);
        return names.size() > MOST_OBJECTS ? name : name + contents(value);
    }

    public String location(Location location) {
        Object owner = location.owner();
        String name = owner instanceof Layout.Statics statics
                ? statics.type().getSimpleName()
                : owner instanceof Console
                        ? owner.toString() : names.getOrDefault(owner, owner.getClass().getSimpleName());
        return location.field() == null ? name + "[" + location.index() + "]" : name + "." + location.field().getName();
    }

    private String contents(Object value) {
        if (value.getClass().isArray()) return list(Location.within(value).stream().map(each -> value(each.get())));
        if (!Layout.isJdk(value.getClass())) {
            return list(Location.within(value).stream()
                    .filter(each -> !Layout.isJdk(each.field().getDeclaringClass()))
                    .map(each -> each.field().getName() + "=" + value(each.get())));
        }
        try {
            if (value instanceof Collection<?> elements) return list(elements.stream().map(this::value));
            if (value instanceof Map<?, ?> map) {
                return list(map.entrySet().stream().map(each -> value(each.getKey()) + ": " + value(each.getValue())));
            }
        } catch (RuntimeException staleView) {
            return "";
        }
        return value instanceof CharSequence || value instanceof Number ? "{" + escape(value.toString()) + "}" : "";
    }

    private static String list(Stream<String> items) {
        List<String> shown = new ArrayList<>(items.limit(MOST_ELEMENTS + 1).toList());
        if (shown.size() > MOST_ELEMENTS) shown.set(MOST_ELEMENTS, "...");
        return "{" + String.join(", ", shown) + "}";
    }

    /** Escapes as both Java and JSON do. */
    public static String escape(String text) {
        StringBuilder escaped = new StringBuilder();
        for (char c : text.toCharArray()) {
            if (c == '"' || c == '\\') escaped.append('\\').append(c);
            else if (c == '\n') escaped.append("\\n");
            else if (c < ' ' || c > '~') escaped.append("\\u%04x".formatted((int) c));
            else escaped.append(c);
        }
        return escaped.toString();
    }
}
