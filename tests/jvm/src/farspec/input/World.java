package farspec.input;

import farspec.contract.Claims;
import farspec.contract.Contract;
import farspec.contract.Invariants;
import farspec.eval.Ty;
import farspec.heap.Layout;
import farspec.program.ClassDecl;
import farspec.program.Program;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the inputs of all the methods of one program share. */
public final class World {
    /** A field of a generated object, with its type as that object sees it. */
    record Slot(Field field, Ty type, boolean nullable, Object constant) {}

    private final Program program;
    private final Invariants invariants;
    private final Stubs stubs;
    private final Map<Ty, List<Slot>> slots = new HashMap<>();
    private final Map<Class<?>, List<Slot>> staticSlots = new HashMap<>();
    private final Map<Method, Optional<Contract>> promises = new HashMap<>();
    private final Map<Ty, Map<Type, Ty>> bindings = new HashMap<>();

    public World(Program program) {
        this.program = program;
        this.invariants = new Invariants(program, clause -> true);
        this.stubs = new Stubs(program);
    }

    public Program program() {
        return program;
    }

    public Stubs stubs() {
        return stubs;
    }

    public Invariants invariants() {
        return invariants;
    }

    /** The contract of an abstract method that the program declares. */
    Optional<Contract> promise(Method method) {
        return promises.computeIfAbsent(method,
                absent -> Optional.ofNullable(program.declaration(method))
                        .map(decl -> new Contract(program, decl, Claims.all(decl))));
    }

    /** The type of a member, seen from an object of the given type. */
    Ty memberType(Type member, Ty owner) {
        return Ty.of(member, bindings.computeIfAbsent(owner, Ty::bindings));
    }

    /** Whether a value of the one type may be used as the other without breaking its type arguments. */
    boolean conforms(Ty actual, Ty wanted) {
        if (!wanted.raw().isAssignableFrom(actual.raw())) return false;
        if (wanted.raw().isArray()) return actual.arguments().equals(wanted.arguments());
        Type[] parameters = wanted.raw().getTypeParameters();
        for (int i = 0; i < wanted.arguments().size(); i++) {
            if (!memberType(parameters[i], actual).equals(wanted.argument(i))) return false;
        }
        return true;
    }

    List<Slot> slots(Object owner, Ty type) {
        if (owner instanceof Layout.Statics) {
            return staticSlots.computeIfAbsent(type.raw(), absent -> describe(owner, type));
        }
        return slots.computeIfAbsent(type, absent -> describe(owner, type));
    }

    private List<Slot> describe(Object owner, Ty type) {
        return Layout.fields(owner).stream()
                .filter(field -> !Layout.isJdk(field.getDeclaringClass()))
                .map(field -> {
                    ClassDecl.FieldDecl decl = program.declaration(field);
                    Ty fieldType = memberType(field.getGenericType(), type);
                    return decl == null
                            ? new Slot(field, fieldType, false, null)
                            : new Slot(field, fieldType, decl.nullable(), decl.constant());
                })
                .toList();
    }
}
