package farspec.heap;

import java.io.InputStream;
import java.io.PrintStream;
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
            else if (field.getDeclaringClass() == System.class) setStandardStream(value);
            else field.set(owner, value);
        } catch (IllegalAccessException closed) {
            throw new IllegalStateException(closed);
        }
    }

    /** These fields are final, and yet System has a setter for each. */
    private void setStandardStream(Object stream) {
        switch (field.getName()) {
            case "in" -> System.setIn((InputStream) stream);
            case "out" -> System.setOut((PrintStream) stream);
            default -> System.setErr((PrintStream) stream);
        }
    }
}
