/** Results, fields and locals that are given null. */
public class NullResults {
    private String label = "";

    public static String nameOf(int code) {
        if (code == 0) return "zero";
        return null;
    }

    public void clear() {
        label = null;
    }

    public int labelLength() {
        return label.length();
    }

    public static int local(boolean p) {
        String s = null;
        if (p) s = "abc";
        return s.length();
    }
}
