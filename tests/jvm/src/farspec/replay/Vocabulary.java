package farspec.replay;

import farspec.heap.Layout;
import farspec.heap.Location;
import farspec.program.ClassDecl;
import farspec.program.Program;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the names and literals in a spelled value mean, in the class of one method. */
record Vocabulary(Program program, Class<?> owner) {
    private static final List<String> PACKAGES = List.of("java.lang.", "java.util.", "java.io.", "java.util.function.");
    private static final Pattern ESCAPE = Pattern.compile("\\\\u(\\p{XDigit}{4})|\\\\[0-7]{1,3}|\\\\.");
    /** Braces stand for the first of these that has the declared type. */
    private static final List<Class<?>> CONTAINERS =
            List.of(ArrayList.class, LinkedList.class, HashSet.class, TreeSet.class, HashMap.class, TreeMap.class);

    /** The class of a value that is no word, where a {@code declared} is due. */
    Class<?> classOf(Spelled value, Class<?> declared) {
        if (!value.text().isEmpty()) return type(value.text(), declared);
        if (declared.isArray() || !Modifier.isAbstract(declared.getModifiers()) && declared != Object.class) {
            return declared;
        }
        if (!value.keys().isEmpty() && declared.isAssignableFrom(HashMap.class)) return HashMap.class;
        return CONTAINERS.stream().filter(declared::isAssignableFrom).findFirst()
                .orElseThrow(() -> new IllegalArgumentException("braces do not make a " + declared.getName()));
    }

    /** The declared type wins over another class of the same name. */
    Class<?> type(String name, Class<?> declared) {
        if (name.endsWith("[]")) {
            Class<?> element = declared.isArray() ? declared.getComponentType() : declared;
            return type(name.substring(0, name.length() - 2), element).arrayType();
        }
        Stream<Class<?>> near = Stream.concat(Stream.of(declared), Layout.UNBOXED.values().stream());
        Stream<String> names = Stream.concat(
                program.classes().stream().map(ClassDecl::name).filter(each -> isCalled(each, name)),
                PACKAGES.stream().map(prefix -> prefix + name.replace('.', '$')));
        return Stream.concat(near.filter(each -> isCalled(each.getName(), name)), names.<Class<?>>map(program::find))
                .filter(Objects::nonNull)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no class is called " + name));
    }

    /** Whether a name such as {@code Outer.Inner} can stand for the class with this binary name. */
    static boolean isCalled(String binaryName, String name) {
        return ("." + binaryName.replaceAll("\\$\\d*", ".")).endsWith("." + name);
    }

    /** The field {@code f}, {@code C.f} or {@code super.f}, as the class sees it; null if there is none. */
    Field field(Class<?> type, String name) {
        if (name.startsWith("super.")) return field(type.getSuperclass(), name.substring("super.".length()));
        int dot = name.lastIndexOf('.');
        if (dot >= 0) return field(type(name.substring(0, dot), type), name.substring(dot + 1));
        if (type == null) return null;
        for (Field field : type.getDeclaredFields()) {
            // javac keeps a captured local in a field.
            if (field.getName().replace("val$", "").equals(name) && field.trySetAccessible()) return field;
        }
        return Stream.concat(Stream.of(type.getSuperclass()), Stream.of(type.getInterfaces()))
                .map(above -> field(above, name)).filter(Objects::nonNull).findFirst().orElse(null);
    }

    /** A field that the method's class, or one around it, can name. */
    Field visibleField(String name) {
        for (Class<?> each = owner; each != null; each = each.getEnclosingClass()) {
            Field field = field(each, name);
            if (field != null) return field;
        }
        throw new IllegalArgumentException("no field is called " + name);
    }

    /** The value of a literal or a constant, as a {@code wanted} holds it. */
    Object constant(String word, Class<?> wanted) {
        Object value = ownValue(word, wanted);
        Class<?> primitive = Layout.UNBOXED.getOrDefault(wanted, wanted);
        if (primitive == char.class && value instanceof Integer code) return (char) code.intValue();
        if (!(value instanceof Number number)) return value;
        return switch (primitive.getName()) {
            case "byte" -> (Object) number.byteValue();
            case "short" -> (Object) number.shortValue();
            case "long" -> (Object) number.longValue();
            case "float" -> (Object) number.floatValue();
            case "double" -> (Object) number.doubleValue();
            default -> value;
        };
    }

    private Object ownValue(String word, Class<?> wanted) {
        if (word.equals("null")) return null;
        if (word.equals("true") || word.equals("false")) return Boolean.valueOf(word);
        if (word.startsWith("\"")) return unquote(word).intern();
        if (word.startsWith("'")) return unquote(word).charAt(0);
        if (word.matches("-?\\d+L")) return Long.valueOf(word.substring(0, word.length() - 1));
        if (word.matches("-?\\d+") && Long.parseLong(word) != (int) Long.parseLong(word)) return Long.valueOf(word);
        if (word.matches("-?\\d+")) return Integer.valueOf(word);
        if (word.matches("-?\\d.*[fF]")) return Float.valueOf(word);
        if (word.matches("-?\\d.*")) return Double.valueOf(word);
        if (word.startsWith("-")) return negated(ownValue(word.substring(1), wanted));
        if (word.endsWith(".class")) return type(word.substring(0, word.length() - ".class".length()), Object.class);
        Field own = wanted.isEnum() ? field(wanted, word) : null;
        return Location.read(own != null ? own : visibleField(word), null);
    }

    private static Object negated(Object value) {
        if (value instanceof Integer number) return -number;
        if (value instanceof Long number) return -number;
        if (value instanceof Float number) return -number;
        return -(Double) value;
    }

    private static String unquote(String literal) {
        return ESCAPE.matcher(literal.substring(1, literal.length() - 1))
                .replaceAll(escape -> Matcher.quoteReplacement(escape.group(1) == null
                        ? escape.group().translateEscapes()
                        : String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
    }
}
