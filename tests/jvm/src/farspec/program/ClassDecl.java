package farspec.program;

import farspec.jml.Clause;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What the source says about a class, beyond what reflection shows.
 *
 * @param name the binary name
 * @param imports as written, with {@code .*} where they have it
 * @param literals the constants that the class's code names
 * @param problems JML outside the methods that could not be parsed
 */
public record ClassDecl(
        String name,
        Source source,
        List<String> imports,
        Map<String, FieldDecl> fields,
        List<MethodDecl> methods,
        List<Clause> invariants,
        Set<Object> literals,
        List<String> problems) {

    /** The constant is the value of a final field's constant initialiser, else null. */
    public record FieldDecl(boolean nullable, Object constant, boolean ghost) {}
}
