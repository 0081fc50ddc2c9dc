import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares what the table declares for one class with the running JDK. */
final class Signatures {
    private final Table table;
    private final Table.Listed listed;
    private final Class<?> real;
    private final Spelling spelling;
    private final List<String> faults = new ArrayList<>();

    private Signatures(Table table, Table.Listed listed) {
        this.table = table;
        this.listed = listed;
        this.real = listed.real();
        this.spelling = new Spelling(listed);
    }

    static List<String> faults(Table table, Table.Listed listed) {
        Signatures check = new Signatures(table, listed);
        check.header();
        check.supertypes();
        check.fields();
        check.members();
        check.overloads();
        return check.faults;
    }

    private void expect(String what, Object declared, Object actual) {
        if (!declared.equals(actual)) fault(what + " is " + actual + ", not " + declared);
    }

    private void fault(String message) {
        faults.add(real.getName() + ": " + message);
    }

    private void header() {
        Tree.Kind kind = real.isEnum() ? Tree.Kind.ENUM : real.isInterface() ? Tree.Kind.INTERFACE : Tree.Kind.CLASS;
        expect("its kind", listed.tree().getKind(), kind);
        expect("its list of type parameters", Spelling.join(listed.tree().getTypeParameters()),
                spelling.of(real.getTypeParameters()));
        if (kind == Tree.Kind.CLASS) {
            expect("its list of modifiers", words(listed.tree().getModifiers().getFlags()), words(real.getModifiers()));
        }
    }

    private void supertypes() {
        Set<String> declared = Stream.concat(Stream.of(listed.tree().getExtendsClause()), listed.tree().getImplementsClause().stream())
                .filter(Objects::nonNull).map(Object::toString).collect(Collectors.toCollection(TreeSet::new));
        Set<String> actual = nearestListed(real).map(spelling::of).collect(Collectors.toCollection(TreeSet::new));
        actual.remove("Object");
        if (!real.isEnum()) expect("its set of supertypes", declared, actual);
    }

    private Stream<Type> nearestListed(Class<?> type) {
        return Stream.concat(Stream.of(type.getGenericSuperclass()), Arrays.stream(type.getGenericInterfaces()))
                .filter(Objects::nonNull)
                .flatMap(each -> {
                    Class<?> raw = (Class<?>) (each instanceof ParameterizedType generic ? generic.getRawType() : each);
                    return table.classes.containsKey(raw) ? Stream.of(each) : nearestListed(raw);
                });
    }

    /** The values of constants are compared by the wrappers. */
    private void fields() {
        List<String> names = listed.fields().stream().map(field -> field.getName().toString()).toList();
        List<Field> actual = Arrays.stream(real.getDeclaredFields()).filter(field -> isVisible(field.getModifiers())).toList();
        if (real.isEnum()) {
            expect("its list of constants", names, actual.stream().map(Field::getName).toList());
            return;
        }
        for (VariableTree field : listed.fields()) {
            String declared = words(field.getModifiers().getFlags()) + " " + field.getType();
            expect("the field " + field.getName(), declared, actual.stream()
                    .filter(each -> field.getName().contentEquals(each.getName()))
                    .map(each -> words(each.getModifiers()) + " " + spelling.of(each.getGenericType()))
                    .findAny().orElse("absent"));
        }
        actual.stream().filter(field -> !Modifier.isStatic(field.getModifiers()) && !names.contains(field.getName()))
                .forEach(field -> fault("the field " + field.getName() + " is left out"));
    }

    private void members() {
        List<String> actual = own(real).map(spelling::of).toList();
        listed.members().stream().map(spelling::of).filter(member -> !actual.contains(member))
                .forEach(member -> fault("there is no " + member));
    }

    /** A method counts as listed if one that it overrides is, with the same result and exceptions. */
    private void overloads() {
        List<Executable> shown = table.lineage(real).stream().flatMap(Signatures::shown)
                .filter(each -> each.getDeclaringClass() == real || isInherited(each)).toList();
        boolean allNames = listed.tree().getModifiers().getAnnotations().toString().contains("AllNames");
        Stream<Method> inherited = Arrays.stream(real.getMethods()).filter(method -> !method.isBridge());
        Stream.concat(own(real), inherited).distinct()
                .filter(each -> !real.isEnum() || !List.of("values", "valueOf").contains(each.getName()))
                .filter(each -> shown.stream().anyMatch(other -> other.getName().equals(each.getName()))
                        || allNames && each instanceof Method && each.getDeclaringClass() == real)
                .filter(each -> shown.stream().noneMatch(other -> standsFor(other, each)))
                .map(spelling::of).sorted()
                .forEach(each -> fault(each + " is left out"));
    }

    private static Stream<Executable> shown(Table.Listed listed) {
        Spelling spelling = new Spelling(listed);
        List<String> declared = listed.members().stream().map(spelling::of).toList();
        return own(listed.real()).filter(each -> declared.contains(spelling.of(each)));
    }

    private static boolean isInherited(Executable member) {
        return member instanceof Method && !(member.getDeclaringClass().isInterface() && Modifier.isStatic(member.getModifiers()));
    }

    private static boolean standsFor(Executable shown, Executable actual) {
        return shown.equals(actual) || shown instanceof Method one && actual instanceof Method other
                && one.getName().equals(other.getName())
                && Arrays.equals(one.getParameterTypes(), other.getParameterTypes())
                && one.getReturnType() == other.getReturnType()
                && Arrays.equals(one.getExceptionTypes(), other.getExceptionTypes());
    }

    /** What a class declares for its clients; that includes the methods of a superclass that is not public. */
    private static Stream<Executable> own(Class<?> type) {
        List<Executable> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
        Arrays.stream(type.getDeclaredMethods()).filter(method -> !method.isBridge()).forEach(members::add);
        Class<?> parent = type.getSuperclass();
        if (parent != null && !Modifier.isPublic(parent.getModifiers())) {
            own(parent).filter(each -> each instanceof Method && members.stream().noneMatch(other ->
                    other.getName().equals(each.getName()) && Arrays.equals(other.getParameterTypes(), each.getParameterTypes())))
                    .toList().forEach(members::add);
        }
        return members.stream().filter(each -> isVisible(each.getModifiers()));
    }

    private static boolean isVisible(int modifiers) {
        return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
    }

    private static Set<String> words(int modifiers) {
        return new TreeSet<>(List.of(Modifier.toString(modifiers & ~Modifier.TRANSIENT).split(" ")));
    }

    private static Set<String> words(Set<javax.lang.model.element.Modifier> modifiers) {
        return modifiers.stream().map(Object::toString).collect(Collectors.toCollection(TreeSet::new));
    }
}
