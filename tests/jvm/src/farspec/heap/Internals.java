package farspec.heap;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Set;

/** The objects in which the JDK keeps another object's state: a list's array, a map's nodes. */
public final class Internals {
    private Internals() {}

    /** A field or array of type Object holds a client's element, so the walk stops there. */
    public static Set<Object> of(Collection<?> objects) {
        Set<Object> internals = Collections.newSetFromMap(new IdentityHashMap<>());
        Deque<Object> pending = new ArrayDeque<>();
        objects.stream().filter(object -> !object.getClass().isArray()).forEach(pending::add);
        while (!pending.isEmpty()) {
            Object owner = pending.pop();
            if (owner.getClass().isArray() && !(owner instanceof Object[])) continue;
            for (Location location : Location.within(owner)) {
                boolean jdk = location.field() == null || Layout.isJdk(location.field().getDeclaringClass());
                if (!jdk || location.type().isPrimitive() || location.type() == Object.class) continue;
                Object part = location.get();
                if (part != null && internals.add(part)) pending.add(part);
            }
        }
        return internals;
    }
}
