package farspec.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A command line after its first word.
 *
 * @param passedOn what follows {@code --}
 */
record Options(Map<String, String> values, List<String> paths, List<String> passedOn) {
    private static final Set<String> SWITCHES = Set.of("--program", "--loops", "--verbose");

    static Options parse(List<String> words, String allowed) {
        List<String> known = List.of(allowed.split(" "));
        Options options = new Options(new HashMap<>(), new ArrayList<>(), new ArrayList<>());
        for (Iterator<String> next = words.iterator(); next.hasNext(); ) {
            String word = next.next();
            if (word.equals("--")) next.forEachRemaining(options.passedOn::add);
            else if (!word.startsWith("--")) options.paths.add(word);
            else if (!known.contains(word)) throw new IllegalArgumentException("unknown option " + word);
            else if (SWITCHES.contains(word)) options.values.put(word, "");
            else if (next.hasNext()) options.values.put(word, next.next());
            else throw new IllegalArgumentException(word + " needs a value");
        }
        return options;
    }

    boolean has(String name) {
        return values.containsKey(name);
    }

    String text(String name) {
        if (!has(name)) throw new IllegalArgumentException(name + " is needed");
        return values.get(name);
    }

    String arithmetic() {
        return values.getOrDefault("--arithmetic", "java");
    }

    /** The arithmetic that farspec is asked for, as {@code --arithmetic safe} or {@code --arithmetic=safe}. */
    String passedOnArithmetic() {
        Matcher option = Pattern.compile("--arithmetic[ =](\\S+)").matcher(String.join(" ", passedOn));
        return option.find() ? option.group(1) : "java";
    }

    int number(String name, int fallback) {
        if (has(name) && !text(name).matches("\\d{1,9}")) throw new IllegalArgumentException(name + " needs a number");
        return has(name) ? Integer.parseInt(text(name)) : fallback;
    }
}
