package farspec.heap;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** A copy of the state of every object that is reachable from some roots. */
public final class Snapshot {
    /** A location whose value is no longer the one that was copied. */
    public record Change(Location location, Object before, Object after) {}

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final List<Object> owners = new ArrayList<>();
    private final List<Object> copies = new ArrayList<>();

    public Snapshot(Collection<?> roots) {
        add(roots);
    }

    /** Copies, as they are now, the objects that these roots reach and the earlier ones did not. */
    public void add(Collection<?> roots) {
        roots.forEach(this::reach);
        while (copies.size() < owners.size()) copies.add(copy(owners.get(copies.size())));
    }

    private void reach(Object value) {
        if (value != null && seen.add(value)) owners.add(value);
    }

    private Object copy(Object owner) {
        if (owner.getClass().isArray()) {
            int length = Array.getLength(owner);
            Object copy = Array.newInstance(owner.getClass().getComponentType(), length);
            System.arraycopy(owner, 0, copy, 0, length);
            if (owner instanceof Object[] elements) Arrays.asList(elements).forEach(this::reach);
            return copy;
        }
        List<Field> fields = Layout.fields(owner);
        Object[] values = new Object[fields.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Location.read(fields.get(i), owner);
            if (!fields.get(i).getType().isPrimitive()) reach(values[i]);
        }
        return values;
    }

    public boolean contains(Object object) {
        return seen.contains(object);
    }

    /** Every object that was reached, in the order in which it was found. */
    public List<Object> owners() {
        return owners;
    }

    public List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        for (int i = 0; i < owners.size(); i++) {
            Object owner = owners.get(i);
            if (owner.getClass().isArray()) compareElements(owner, copies.get(i), changes);
            else compareFields(owner, (Object[]) copies.get(i), changes);
        }
        return changes;
    }

    private static void compareElements(Object array, Object copy, List<Change> changes) {
        if (!(array instanceof Object[]) && Objects.deepEquals(array, copy)) return;
        for (int i = 0; i < Array.getLength(array); i++) {
            compare(new Location(array, null, i), Array.get(copy, i), changes);
        }
    }

    private static void compareFields(Object owner, Object[] values, List<Change> changes) {
        List<Field> fields = Layout.fields(owner);
        for (int i = 0; i < values.length; i++) compare(Location.of(owner, fields.get(i)), values[i], changes);
    }

    private static void compare(Location location, Object before, List<Change> changes) {
        Object now = location.get();
        if (location.type().isPrimitive() ? !now.equals(before) : now != before) {
            changes.add(new Change(location, before, now));
        }
    }

    public void restore() {
        changes().forEach(change -> change.location().set(change.before()));
    }
}
