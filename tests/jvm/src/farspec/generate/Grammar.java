package farspec.generate;

import farspec.input.Dice;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Weighted rules, by the name of the hole that they fill. */
final class Grammar {
    /** A method can use a rule only if it has all the features that the rule needs. */
    record Rule(int weight, List<String> needs, String template) {}

    private static final Pattern RULE = Pattern.compile("(\\d+)([\\w. ]*): (.*)");

    private final Map<String, List<Rule>> sections = new HashMap<>();

    Grammar(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.sorted().toList()) read(Files.readString(file));
        }
    }

    private void read(String text) {
        List<Rule> section = null;
        for (String line : text.replaceAll("\n +", " ").lines().toList()) {
            Matcher rule = RULE.matcher(line);
            if (line.startsWith("[")) {
                section = sections.computeIfAbsent(line.substring(1, line.length() - 1), absent -> new ArrayList<>());
            } else if (rule.matches()) {
                List<String> needs = Arrays.stream(rule.group(2).split(" ")).filter(need -> !need.isEmpty()).toList();
                section.add(new Rule(Integer.parseInt(rule.group(1)), needs, rule.group(3)));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                throw new IllegalStateException("not a rule: " + line);
            }
        }
    }

    boolean has(String section) {
        return sections.containsKey(section);
    }

    /** A random rule of the section that the features allow, or null if there is none. */
    Rule pick(String section, Set<String> features, Dice dice) {
        List<Rule> open = sections.getOrDefault(section, List.of()).stream()
                .filter(rule -> features.containsAll(rule.needs()))
                .toList();
        if (open.isEmpty()) return null;
        int ticket = dice.below(open.stream().mapToInt(Rule::weight).sum());
        Iterator<Rule> next = open.iterator();
        Rule rule = next.next();
        while ((ticket -= rule.weight()) >= 0) rule = next.next();
        return rule;
    }
}
