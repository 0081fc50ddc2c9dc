package farspec.jml;

/** The inside of a JML comment, and the line on which it starts. */
public record Comment(String text, int line, boolean block) {}
