/** A pattern variable is in scope where the test has succeeded. */
public class Patterns {
    public static int length(Object o) {
        if (o instanceof String s && !s.isEmpty()) return s.length();
        return 0;
    }

    public static int afterReturn(Object o) {
        if (!(o instanceof Integer i)) return -1;
        return i;
    }
}
