package farspec.heap;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;

/** A field of an object or of {@link Layout.Statics}, or else an element of an array. */
public record Location(Object owner, Field field, int index) {
    public static Location of(Object owner, Field field) {
        return new Location(owner, field, -1);
    }

    /** All the fields or elements of one owner. */
    public static List<Location> within(Object owner) {
        List<Location> all = new ArrayList<>();
        if (owner.getClass().isArray()) {
            for (int i = 0; i < Array.getLength(owner); i++) all.add(new Location(owner, null, i));
        } else {
            for (Field field : Layout.fields(owner)) all.add(of(owner, field));
        }
        return all;
    }

    public static Object read(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException closed) {
            throw new IllegalStateException(closed);
        }
    }

    public Class<?> type() {
        return field == null ? owner.getClass().getComponentType() : field.getType();
    }

    public boolean isFinal() {
        return field != null && Modifier.isFinal(field.getModifiers());
    }

    public Object get() {
        return field == null ? Array.get(owner, index) : read(field, owner);
    }

    public void set(Object value) {
        try {
            if (field == null) Array.set(owner, index, value);
            else field.set(owner, value);
        } catch (IllegalAccessException closed) {
            throw new IllegalStateException(closed);
        }
    }
}
