package farspec.generate;

import farspec.input.Dice;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The variables in scope in the method being written. Parameters are added as they are wanted. */
final class Variables {
    /** The depth is the number of braces around the declaration. */
    record Local(Kind kind, String name, int depth) {}

    /** A saved state, to go back to when a rule cannot be finished. */
    record Mark(List<Local> parameters, List<Local> locals, int depth, boolean frozen) {}

    private static final int USUAL_PARAMETERS = 3;
    private static final int MOST_PARAMETERS = 5;

    private final Dice dice;
    private final Map<String, Integer> used = new HashMap<>();
    private List<Local> parameters = new ArrayList<>();
    private List<Local> locals = new ArrayList<>();
    private String last;
    private int depth;
    private boolean frozen;

    Variables(Dice dice) {
        this.dice = dice;
    }

    List<Local> parameters() {
        return parameters;
    }

    /** No parameter is added after this. */
    void freeze() {
        frozen = true;
    }

    String freshName(String stem) {
        int count = used.merge(stem, 1, Integer::sum);
        return count == 1 ? stem : stem + count;
    }

    /** A variable declared in the head of a loop or a {@code catch} belongs to the block that follows. */
    void declare(Kind kind, String name, boolean inHead) {
        locals.add(new Local(kind, name, inHead ? depth + 1 : depth));
    }

    void open() {
        depth++;
    }

    void close() {
        depth--;
        locals.removeIf(local -> local.depth() > depth);
    }

    /** A variable in scope, or a new parameter; null if there can be neither. */
    String any(Kind kind) {
        // The same variable twice in a row mostly gives trivial code, such as `n < n`.
        boolean mayRepeat = kind.isReference() || dice.percent(12);
        List<Local> known = Stream.of(parameters, locals, locals).flatMap(List::stream)
                .filter(each -> each.kind() == kind && (mayRepeat || !each.name().equals(last)))
                .toList();
        boolean another = known.isEmpty() || parameters.size() < USUAL_PARAMETERS && dice.percent(30 / known.size());
        String added = another ? newParameter(kind) : null;
        last = added != null || known.isEmpty() ? added : dice.pick(known).name();
        return last;
    }

    String newParameter(Kind kind) {
        if (frozen || parameters.size() == MOST_PARAMETERS) return null;
        parameters.add(new Local(kind, freshName(kind.letter()), 0));
        return parameters.get(parameters.size() - 1).name();
    }

    Mark mark() {
        return new Mark(List.copyOf(parameters), List.copyOf(locals), depth, frozen);
    }

    void reset(Mark mark) {
        parameters = new ArrayList<>(mark.parameters());
        locals = new ArrayList<>(mark.locals());
        depth = mark.depth();
        frozen = mark.frozen();
    }
}
