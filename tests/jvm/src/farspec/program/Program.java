package farspec.program;

import farspec.heap.Layout;
import farspec.runtime.Hooks;
import farspec.runtime.Inconclusive;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Compiled classes under test, as a class loader, with what their sources declare. */
public final class Program extends ClassLoader implements Hooks.InitialisationListener {
    /** How many files' static fields one run sets and watches. */
    private static final int NEARBY_FILES = 12;

    private final Map<String, byte[]> bytecode;
    private final Map<String, ClassDecl> declared = new LinkedHashMap<>();
    private final Map<Class<?>, List<Class<?>>> subtypes = new HashMap<>();
    private final Map<Source, List<Class<?>>> nearby = new HashMap<>();
    private final Map<Class<?>, Boolean> initialised = new HashMap<>();
    /** The classes that are left to be initialised at their first use. */
    private Set<String> deferred = Set.of();
    private Consumer<Class<?>> listener = type -> {};

    Program(ClassLoader libraries, Map<String, byte[]> bytecode, List<ClassDecl> classes) {
        super(libraries);
        this.bytecode = bytecode;
        classes.forEach(decl -> declared.put(decl.name(), decl));
        setDefaultAssertionStatus(true);
    }

    /** The same program with no class loaded yet, which leaves these classes to be initialised at their first use. */
    public Program reload(Set<String> uninitialised) {
        Map<String, byte[]> code = new HashMap<>(bytecode);
        uninitialised.forEach(name -> code.put(name, Initialisers.rewrite(name, bytecode.get(name))));
        Program fresh = new Program(getParent(), code, List.copyOf(declared.values()));
        fresh.deferred = uninitialised;
        return fresh;
    }

    /** The same program with no class loaded yet, which tells of each value that it stores. */
    public Program recordingWrites() {
        Map<String, byte[]> code = new HashMap<>(bytecode);
        code.replaceAll((name, bytes) -> WriteRewriter.rewrite(bytes));
        return new Program(getParent(), code, List.copyOf(declared.values()));
    }

    public boolean hasStaticInitialiser(ClassDecl decl) {
        return bytecode.containsKey(decl.name()) && Initialisers.hasOne(bytecode.get(decl.name()));
    }

    /** The listener is told when the static initialiser of a deferred class has run. */
    public void onInitialisation(Consumer<Class<?>> told) {
        listener = told;
    }

    @Override
    public void initialised(Class<?> type) {
        listener.accept(type);
    }

    /** A class with no static field need not be initialised, and that might initialise a deferred superclass. */
    private boolean isDeferred(Class<?> type) {
        return deferred.contains(type.getName())
                || !deferred.isEmpty() && Layout.fields(new Layout.Statics(type)).isEmpty();
    }

    /** The program's own classes hide those of the same name on the class path. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!bytecode.containsKey(name)) return super.loadClass(name, resolve);
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : define(name, bytecode.get(name));
    }

    public Class<?> define(String name, byte[] bytes) {
        return defineClass(name, bytes, 0, bytes.length);
    }

    /** The class with this binary name, or null. */
    public Class<?> find(String name) {
        try {
            return Class.forName(name, false, this);
        } catch (ClassNotFoundException | NoClassDefFoundError absent) {
            return null;
        }
    }

    public Collection<ClassDecl> classes() {
        return declared.values();
    }

    /** Null for a class that has no source here. */
    public ClassDecl declaration(Class<?> type) {
        return type.getClassLoader() == this ? declared.get(type.getName()) : null;
    }

    public ClassDecl.FieldDecl declaration(Field field) {
        ClassDecl owner = declaration(field.getDeclaringClass());
        return owner == null ? null : owner.fields().get(field.getName());
    }

    public MethodDecl declaration(Method method) {
        ClassDecl owner = declaration(method.getDeclaringClass());
        if (owner == null) return null;
        return owner.methods().stream()
                .filter(decl -> decl.name().equals(method.getName()) && matches(decl, method))
                .findAny()
                .orElse(null);
    }

    public Executable executable(MethodDecl decl) {
        Class<?> owner = find(decl.owner());
        Executable[] candidates = decl.isConstructor() ? owner.getDeclaredConstructors() : owner.getDeclaredMethods();
        Executable found = Arrays.stream(candidates)
                .filter(each -> decl.isConstructor() || each.getName().equals(decl.name()))
                .filter(each -> !each.isSynthetic() && matches(decl, each))
                .min(Comparator.comparingInt(Executable::getParameterCount))
                .orElseThrow(() -> new Inconclusive("its compiled form was not found"));
        found.setAccessible(true);
        return found;
    }

    /** How many parameters javac puts first: an enum's name and ordinal, or the enclosing instance. */
    public static int hiddenParameters(Executable executable) {
        Class<?> owner = executable.getDeclaringClass();
        if (executable instanceof Method) return 0;
        if (owner.isEnum()) return 2;
        return outerField(owner) == null ? 0 : 1;
    }

    /** The field that holds an inner class's enclosing instance, or null. */
    public static Field outerField(Class<?> type) {
        return Arrays.stream(type.getDeclaredFields())
                .filter(field -> field.isSynthetic() && field.getName().startsWith("this$"))
                .findAny()
                .orElse(null);
    }

    private static boolean matches(MethodDecl decl, Executable executable) {
        List<String> wanted = decl.parameters().stream().map(MethodDecl.Parameter::erasure).toList();
        boolean captures = decl.isConstructor() && executable.getDeclaringClass().isLocalClass();
        return Arrays.stream(executable.getParameterTypes())
                .skip(hiddenParameters(executable))
                .limit(captures ? wanted.size() : Long.MAX_VALUE)
                .map(Class::getTypeName)
                .toList()
                .equals(wanted);
    }

    /** The declared classes that are, extend or implement the type. */
    public List<Class<?>> subtypes(Class<?> type) {
        return subtypes.computeIfAbsent(type, absent -> declared.keySet().stream()
                .<Class<?>>map(this::find)
                .filter(each -> each != null && type.isAssignableFrom(each))
                .toList());
    }

    /** Runs the class's static initialiser, once, and tells whether it succeeded. */
    public boolean initialise(Class<?> type) {
        if (!initialised.containsKey(type)) {
            try {
                Hooks.refuel(Hooks.RUN_FUEL * 1000);
                Class.forName(type.getName(), true, this);
                initialised.put(type, true);
            } catch (ClassNotFoundException | Error failed) {
                initialised.put(type, false);
            }
            Hooks.refuel(Hooks.RUN_FUEL);
        }
        return initialised.get(type);
    }

    /** The classes of a file, of the files whose classes it names, and so on. It initialises them. */
    public List<Class<?>> classesNear(Source source) {
        return nearby.computeIfAbsent(source, absent -> {
            List<Source> files = new ArrayList<>(List.of(source));
            for (int next = 0; next < files.size() && files.size() < NEARBY_FILES; next++) {
                Set<String> words = new HashSet<>(Arrays.asList(files.get(next).code().split("\\W+")));
                for (ClassDecl decl : declared.values()) {
                    boolean named = words.contains(decl.name().substring(decl.name().lastIndexOf('.') + 1));
                    if (named && files.size() < NEARBY_FILES && !files.contains(decl.source())) {
                        files.add(decl.source());
                    }
                }
            }
            return declared.values().stream()
                    .filter(decl -> files.contains(decl.source()))
                    .<Class<?>>map(decl -> find(decl.name()))
                    .filter(type -> type != null && !isDeferred(type) && initialise(type))
                    .toList();
        });
    }
}
