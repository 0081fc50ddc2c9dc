package farspec.verdict;

import farspec.contract.Contract;
import farspec.program.MethodDecl;
import farspec.program.Program;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a method asks of its callers. It is compiled when it is first needed. */
final class Callee {
    private final Excerpts jml;
    private List<Contract> cases;
    private Boolean overrides;

    private Callee(Excerpts jml) {
        this.jml = jml;
    }

    /** The methods of a program, by their numbers. */
    static Map<Integer, Callee> all(Program program) {
        Map<Integer, Callee> all = new HashMap<>();
        program.classes().stream()
                .flatMap(decl -> decl.methods().stream())
                .forEach(method -> all.put(method.id(), new Callee(new Excerpts(program, method))));
        return all;
    }

    MethodDecl method() {
        return jml.method();
    }

    /** Whether a caller may know it by another method's contract. */
    boolean overrides() {
        if (overrides == null) {
            overrides = jml.owners().size() > 1 || jml.program().executable(method()) instanceof Method plain
                    && plain.getName().equals("equals");
        }
        return overrides;
    }

    /** The precondition of each case. */
    List<Contract> cases() {
        if (cases == null) cases = jml.preconditions();
        return cases;
    }
}
