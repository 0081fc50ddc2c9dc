package farspec.replay;

import java.io.PrintStream;
import java.util.Comparator;
import java.util.Map;
import java.util.TreeMap;

/** How often each thing happened. */
public final class Counts {
    private final Map<String, Integer> counts = new TreeMap<>();

    public void add(String what) {
        counts.merge(what, 1, Integer::sum);
    }

    public int total() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** The total under a heading, and then the commonest things. It prints nothing if nothing happened. */
    public void print(PrintStream out, String heading, int most) {
        if (counts.isEmpty()) return;
        out.println(heading + ": " + total());
        counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(most)
                .forEach(each -> out.printf("%8d %s%n", each.getValue(), each.getKey()));
    }
}
