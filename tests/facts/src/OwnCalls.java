import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Compares a class's {@code @CallsBack} with its bytecode. From each method with facts, and from {@code iterator},
 * it follows the calls within the class, its supertypes and their nested classes.
 */
final class OwnCalls {
    private final Bytecode bytecode;
    private final Class<?> real;
    private final String start;
    private final Set<String> followed = new HashSet<>();
    /** The names of the methods that are called and that a subclass could override. */
    private final Set<String> hooks = new TreeSet<>();

    private OwnCalls(Bytecode bytecode, Class<?> real, String start) {
        this.bytecode = bytecode;
        this.start = start;
        this.real = real;
    }

    static Set<String> faults(Table table, Bytecode bytecode, Table.Listed listed) {
        Class<?> real = listed.real();
        Optional<List<Entry>> entries = superclasses(real).map(table.classes::get).filter(Objects::nonNull)
                .flatMap(each -> Entry.of(each, "CallsBack").stream()).findFirst();
        Set<String> faults = new TreeSet<>();
        if (entries.isEmpty() || Modifier.isFinal(real.getModifiers())) return faults;
        for (String start : starts(table, real)) {
            String caller = start.substring(0, start.indexOf('(')).replace("<init>", "new");
            OwnCalls calls = new OwnCalls(bytecode, real, start);
            calls.follow(real, start);
            calls.hooks.stream().filter(hook -> entries.get().stream().noneMatch(entry -> entry.allows(caller, hook)))
                    .forEach(hook -> faults.add("%s: %s calls %s, which @CallsBack leaves out".formatted(real.getName(), caller, hook)));
        }
        return faults;
    }

    private static List<String> starts(Table table, Class<?> real) {
        Stream<String> withFacts = table.lineage(real).stream().flatMap(listed -> {
            Spelling spelling = new Spelling(listed);
            List<String> declared = listed.members().stream().filter(each -> !each.jml().isEmpty()).map(spelling::of).toList();
            Stream<Executable> constructors = listed.real() == real ? Arrays.stream(real.getDeclaredConstructors()) : Stream.empty();
            return Stream.concat(constructors, Arrays.stream(listed.real().getDeclaredMethods()))
                    .filter(each -> !Modifier.isStatic(each.getModifiers()) && declared.contains(spelling.of(each)));
        }).map(OwnCalls::signature);
        return Stream.concat(withFacts, Iterable.class.isAssignableFrom(real) ? Stream.of("iterator()") : Stream.empty()).toList();
    }

    /** Reads the method that runs on an object of this class. */
    private void follow(Class<?> type, String signature) {
        Stream<Class<?>> defaults = Arrays.stream(type.getMethods()).filter(Method::isDefault).map(Method::getDeclaringClass);
        Stream.concat(superclasses(type), defaults).filter(owner -> bytecode.methods(owner).containsKey(signature)).findFirst()
                .filter(owner -> followed.add(owner.getName() + "." + signature))
                .ifPresent(owner -> bytecode.methods(owner).get(signature).forEach(this::visit));
    }

    private void visit(Bytecode.Call call) {
        // Calls of Object's methods are on elements and keys, which @Reaches is about.
        if (call.owner() == Object.class || !call.owner().getNestHost().isAssignableFrom(real)) return;
        boolean isOwn = call.owner().isAssignableFrom(real);
        // A call of the same method is that of a bridge, or is on a backing collection.
        boolean isOther = !call.signature().equals(start);
        if (isOwn && isOther && call.isDispatched() && isOverridable(call.signature())) hooks.add(call.name());
        follow(isOwn && call.isDispatched() && !isPrivate(call) ? real : call.owner(), call.signature());
        if (!isOwn && call.name().equals("<init>")) List.of("hasNext()", "next()").forEach(step -> follow(call.owner(), step));
    }

    private boolean isOverridable(String signature) {
        return Stream.concat(superclasses(real).flatMap(each -> Arrays.stream(each.getDeclaredMethods())), Arrays.stream(real.getMethods()))
                .filter(each -> signature(each).equals(signature)).findFirst().map(Method::getModifiers)
                .filter(modifiers -> (modifiers & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0 && !Modifier.isFinal(modifiers))
                .isPresent();
    }

    private static boolean isPrivate(Bytecode.Call call) {
        return Arrays.stream(call.owner().getDeclaredMethods())
                .anyMatch(each -> signature(each).equals(call.signature()) && Modifier.isPrivate(each.getModifiers()));
    }

    private static Stream<Class<?>> superclasses(Class<?> type) {
        return Stream.iterate(type, Objects::nonNull, Class::getSuperclass);
    }

    private static String signature(Executable member) {
        return (member instanceof Method ? member.getName() : "<init>")
                + Arrays.stream(member.getParameterTypes()).map(Class::descriptorString).collect(Collectors.joining("", "(", ")"));
    }
}
