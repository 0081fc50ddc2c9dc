package farspec.replay;

/** The names by which a spelled value refers to an object inside another. */
final class Paths {
    private Paths() {}

    static String field(String owner, String name) {
        return owner + "." + name;
    }

    static String element(String owner, int index) {
        return owner + "[" + index + "]";
    }

    static String key(String map, int index) {
        return element(map, 2 * index);
    }

    static String value(String map, int index) {
        return element(map, 2 * index + 1);
    }
}
