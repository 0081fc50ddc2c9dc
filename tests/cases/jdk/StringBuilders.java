/** A local builder leaves no trace; a given one is in the frame. */
public class StringBuilders {
    public static String bracket(String s) {
        return new StringBuilder().append('[').append(s).append(']').toString();
    }

    public static void separate(StringBuilder out) {
        if (out.length() > 0) out.append(", ");
    }

    public static String aliased(StringBuilder a, StringBuilder b) {
        a.setLength(0);
        b.append('x');
        return a.toString();
    }
}
