package farspec.program;

import farspec.jml.Annotations;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the source says about a method or constructor.
 *
 * @param owner the binary name of its class
 * @param id its number in instrumented code; -1 if it has no body
 * @param text its lines in the source, with the comments in front
 * @param nullable whether its result may be null
 */
public record MethodDecl(
        String owner,
        String name,
        int id,
        int line,
        int lastLine,
        String text,
        List<Parameter> parameters,
        boolean nullable,
        Annotations jml,
        Map<Integer, Loop> loops,
        Set<Object> literals) {

    /** The erasure is a name as {@link Class#getTypeName} gives it. */
    public record Parameter(String name, String erasure, boolean nullable) {}

    /** A loop with JML clauses, and the name and type of each local that the clauses use. */
    public record Loop(Annotations jml, Map<String, String> locals) {}

    public boolean hasBody() {
        return id >= 0;
    }

    /** Whether a line is one of its {@code text}. */
    public boolean spans(int other) {
        return lastLine - text.lines().count() < other && other <= lastLine;
    }

    /** Empty if the line is not one of its own. */
    public String textOfLine(int number) {
        List<String> lines = text.lines().toList();
        return spans(number) ? lines.get(lines.size() - 1 - (lastLine - number)) : "";
    }

    public MethodDecl with(Annotations otherJml) {
        return new MethodDecl(owner, name, id, line, lastLine, text, parameters, nullable, otherJml, loops, literals);
    }

    public boolean isConstructor() {
        return name.equals("<init>");
    }

    public boolean isPure() {
        return jml.marks().stream().anyMatch(mark -> mark.endsWith("pure") || mark.equals("no_state"));
    }

    public String className() {
        return owner.substring(Math.max(owner.lastIndexOf('.'), owner.lastIndexOf('$')) + 1);
    }

    /** The name as it stands in the source. */
    public String writtenName() {
        return isConstructor() ? className() : name;
    }
}
