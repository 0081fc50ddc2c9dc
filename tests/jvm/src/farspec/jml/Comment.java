package farspec.jml;

/** The inside of a JML comment, and the line on which it starts. */
public record Comment(String text, int line, boolean block) {
    /** The comment with its opening and closing marks. */
    public String whole() {
        return block ? "/*" + text + "*/" : "//" + text;
    }
}
