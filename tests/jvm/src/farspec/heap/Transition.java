package farspec.heap;

import java.util.List;
import java.util.function.Supplier;

/**
 * The step from a snapshot to the present state. The pre-state is shown by undoing the writes for
 * a moment, so that {@code \old} works on anything, method calls and the JDK's objects included.
 */
public final class Transition {
    private final Snapshot before;
    private List<Snapshot.Change> changes;
    private boolean undone;

    public Transition(Snapshot before) {
        this.before = before;
    }

    public Snapshot before() {
        return before;
    }

    public List<Snapshot.Change> changes() {
        if (changes == null) changes = before.changes();
        return changes;
    }

    public <T> T inPreState(Supplier<T> evaluation) {
        if (undone) return evaluation.get();
        for (int i = changes().size() - 1; i >= 0; i--) changes.get(i).location().set(changes.get(i).before());
        undone = true;
        dropCachedTexts();
        try {
            return evaluation.get();
        } finally {
            undone = false;
            changes.forEach(change -> change.location().set(change.after()));
            dropCachedTexts();
        }
    }

    /** A StringBuffer remembers its last {@code toString}, which is out of date once writes are undone or redone. */
    private void dropCachedTexts() {
        if (changes.isEmpty()) return;
        for (Object owner : before.owners()) {
            if (owner instanceof StringBuffer buffer) buffer.delete(0, 0);
        }
    }

    /** Evaluates as if the run had left another value in one location. */
    public <T> T withAltered(Location location, Object value, Supplier<T> evaluation) {
        Object real = location.get();
        boolean existed = before.contains(location.owner());
        if (existed) changes().add(new Snapshot.Change(location, real, value));
        location.set(value);
        try {
            return evaluation.get();
        } finally {
            location.set(real);
            if (existed) changes.remove(changes.size() - 1);
        }
    }

    /** Interned strings and cached boxes were there before, though no input reached them. */
    public boolean isFresh(Object object) {
        if (object == null || before.contains(object)) return false;
        if (object instanceof String text) return new String(text.toCharArray()).intern() != text;
        if (object instanceof Integer number) return Integer.valueOf(number.intValue()) != object;
        if (object instanceof Long number) return Long.valueOf(number.longValue()) != object;
        if (object instanceof Short number) return Short.valueOf(number.shortValue()) != object;
        if (object instanceof Character letter) return Character.valueOf(letter.charValue()) != object;
        return !(object instanceof Byte || object instanceof Boolean || object instanceof Enum
                || object instanceof Class);
    }
}
