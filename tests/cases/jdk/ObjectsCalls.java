import java.util.Objects;

/** Facts about Objects. */
public class ObjectsCalls {
    private String name = "";

    public void rename(/*@ nullable @*/ String name) {
        this.name = Objects.requireNonNull(name, "name");
    }

    public static boolean same(/*@ nullable @*/ String a, /*@ nullable @*/ String b) {
        return Objects.equals(a, b);
    }

    public static int index(int i, int size) {
        return Objects.checkIndex(i, size);
    }
}
