package farspec.input;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** The constants that a method names, by kind. Inputs at or next to them are the likeliest to show a fault. */
public record Constants(List<Long> integers, List<Double> reals, List<String> strings) {
    public static Constants of(Collection<Object> literals) {
        Constants constants = new Constants(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Object literal : literals) {
            if (literal instanceof String text) constants.strings.add(text);
            if (literal instanceof Character letter) constants.integers.add((long) letter);
            if (literal instanceof Number number) {
                constants.integers.add(number.longValue());
                constants.reals.add(number.doubleValue());
            }
        }
        return constants;
    }
}
