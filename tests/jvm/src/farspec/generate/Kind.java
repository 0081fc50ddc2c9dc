package farspec.generate;

import java.util.List;
import java.util.function.Function;

/**
 * A type that generated code uses.
 *
 * @param hole what the grammar calls it
 * @param letter how a parameter of it is named
 * @param feature what a method needs to return it; null if no method returns it
 */
record Kind(String hole, String java, String letter, String feature) {
    static final Kind VOID = new Kind("void", "void", "", "any");
    static final Kind INT = new Kind("int", "int", "n", "any");
    static final Kind BOOLEAN = new Kind("boolean", "boolean", "b", "any");

    /** {@code Self} is replaced by the name of the generated class. */
    static final List<Kind> ALL = List.of(VOID, INT, BOOLEAN,
            new Kind("long", "long", "l", "narrow"),
            new Kind("byte", "byte", "by", "narrow"),
            new Kind("short", "short", "sh", null),
            new Kind("char", "char", "c", "narrow"),
            new Kind("double", "double", "d", "floats"),
            new Kind("float", "float", "f", null),
            new Kind("ints", "int[]", "a", "arrays"),
            new Kind("longs", "long[]", "ls", null),
            new Kind("bytes", "byte[]", "bs", null),
            new Kind("chars", "char[]", "cs", null),
            new Kind("doubles", "double[]", "ds", null),
            new Kind("grid", "int[][]", "g", null),
            new Kind("Objects", "Object[]", "os", null),
            new Kind("Nodes", "Node[]", "ps", null),
            new Kind("Node", "Node", "p", "objects"),
            new Kind("Self", "Self", "that", null),
            new Kind("Point", "Point", "pt", null),
            new Kind("Shape", "Shape", "shape", null),
            new Kind("Source", "Source", "source", null),
            new Kind("Color", "Color", "color", "switch"),
            new Kind("Object", "Object", "o", null),
            new Kind("String", "String", "s", "strings"),
            new Kind("Integer", "Integer", "box", "boxes"),
            new Kind("List", "List<Integer>", "list", null),
            new Kind("Map", "Map<String, Integer>", "map", null),
            new Kind("Builder", "StringBuilder", "sb", null),
            new Kind("Builders", "StringBuilder[]", "sbs", null),
            new Kind("Words", "ArrayList<String>", "words", "aliases"),
            new Kind("Lists", "ArrayList<String>[]", "lists", null),
            new Kind("Set", "Set<String>", "set", null),
            new Kind("Sets", "Set<String>[]", "sets", null),
            new Kind("Deque", "Deque<Integer>", "deque", null),
            new Kind("Bag", "Bag", "bag", null),
            new Kind("Owner", "Owner", "owner", null),
            new Kind("Part", "Part", "part", "escapes"),
            new Kind("Sized", "Sized", "sized", null),
            new Kind("Base", "Base", "base", null),
            new Kind("TextBox", "Box<String>", "texts", "generics"),
            new Kind("IntBox", "Box<Integer>", "numbers", null),
            new Kind("RawBox", "Box", "raw", null),
            new Kind("RawList", "List", "rawList", null),
            new Kind("Comparable", "Comparable", "comparable", null),
            new Kind("Strings", "String[]", "ss", "generics"),
            new Kind("Key", "Key", "key", null),
            new Kind("Keys", "List<Key>", "keys", null),
            new Kind("KeySet", "Set<Key>", "keySet", null),
            new Kind("KeyMap", "Map<Key, Integer>", "keyMap", null),
            new Kind("Door", "Door", "door", null),
            new Kind("Failure", "RuntimeException", "failure", null),
            new Kind("Stream", "PrintStream", "stream", null),
            new Kind("Die", "Die", "die", null),
            new Kind("Tape", "Tape", "tape", null),
            new Kind("Ones", "Ones", "ones", null),
            new Kind("Cache", "Cache", "cache", null));

    /** Null if there is none. */
    static Kind find(Function<Kind, String> key, String name) {
        return ALL.stream().filter(kind -> key.apply(kind).equals(name)).findAny().orElse(null);
    }

    boolean isReference() {
        return !java.matches("[a-z]+");
    }
}
