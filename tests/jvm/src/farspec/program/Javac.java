package farspec.program;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** Compiles in memory. One file manager serves every program, so that the JDK's classes are indexed only once. */
public final class Javac {
    private static final List<String> OPTIONS = List.of("-proc:none", "-nowarn", "-Xlint:none", "-g:lines",
            "-implicit:none", "-XDstringConcat=inline", "-Xmaxerrs", "5");

    /** The program does not compile. */
    public static final class Failure extends Exception {
        private static final long serialVersionUID = 1;

        Failure(String message) {
            super(message);
        }
    }

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, null);
    private final ClassLoader libraries;
    private final boolean recordsOverflow;

    public Javac(List<Path> classpath, boolean recordsOverflow) throws IOException {
        this.recordsOverflow = recordsOverflow;
        List<Path> paths = new ArrayList<>(classpath);
        paths.add(Path.of(System.getProperty("java.class.path")));
        files.setLocationFromPaths(StandardLocation.CLASS_PATH, paths);
        files.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
        List<URL> urls = new ArrayList<>();
        for (Path path : classpath) urls.add(path.toUri().toURL());
        libraries = new URLClassLoader(urls.toArray(URL[]::new), Javac.class.getClassLoader());
    }

    /** Instruments the sources, compiles them as one program and reads their JML. */
    public Program compile(List<Source> sources) throws IOException, Failure {
        List<Source> withGhosts = sources.stream().map(Ghosts::translate).toList();
        List<Source> instrumented = instrument(withGhosts);
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        Map<String, ByteArrayOutputStream> classes = new HashMap<>();
        JavacTask task = task(instrumented, into(classes), diagnostics);
        Iterable<? extends CompilationUnitTree> units = task.parse();
        task.analyze();
        requireNoErrors(diagnostics);
        List<ClassDecl> declared = new ArrayList<>();
        int index = 0;
        for (CompilationUnitTree unit : units) {
            declared.addAll(new DeclarationReader(task, unit, instrumented.get(index), sources.get(index++)).read());
        }
        try {
            task.generate();
        } catch (IllegalStateException crash) {
            throw new Failure("javac crashed: " + crash.getCause());
        }
        requireNoErrors(diagnostics);
        Map<String, byte[]> bytecode = new HashMap<>();
        classes.forEach((name, bytes) -> bytecode.put(name, bytes.toByteArray()));
        if (recordsOverflow || !withGhosts.equals(sources)) {
            bytecode.replaceAll((name, bytes) -> OverflowRewriter.rewrite(bytes));
        }
        return new Program(libraries, bytecode, declared);
    }

    private List<Source> instrument(List<Source> sources) throws IOException, Failure {
        DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
        JavacTask task = task(sources, files, diagnostics);
        Iterable<? extends CompilationUnitTree> units = task.parse();
        requireNoErrors(diagnostics);
        List<Source> instrumented = new ArrayList<>();
        for (CompilationUnitTree unit : units) {
            Source source = sources.get(instrumented.size());
            instrumented.add(new Instrumenter(source, new Spans(task, unit), instrumented.size()).instrument());
        }
        return instrumented;
    }

    private JavacTask task(List<Source> sources, JavaFileManager manager, DiagnosticCollector<JavaFileObject> log) {
        List<Input> inputs = sources.stream().map(Input::new).toList();
        return (JavacTask) compiler.getTask(new StringWriter(), manager, log, OPTIONS, null, inputs);
    }

    private static void requireNoErrors(DiagnosticCollector<JavaFileObject> diagnostics) throws Failure {
        String errors = diagnostics.getDiagnostics().stream()
                .filter(each -> each.getKind() == Diagnostic.Kind.ERROR)
                .map(each -> (each.getSource() == null ? "" : each.getSource().getName() + ":")
                        + each.getLineNumber() + ": " + each.getMessage(Locale.ROOT))
                .collect(Collectors.joining("\n"));
        if (!errors.isEmpty()) throw new Failure(errors);
    }

    private JavaFileManager into(Map<String, ByteArrayOutputStream> classes) {
        return new ForwardingJavaFileManager<>(files) {
            @Override
            public JavaFileObject getJavaFileForOutput(
                    JavaFileManager.Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
                return new SimpleJavaFileObject(URI.create("memory:///Output.class"), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, absent -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }

    /** A public class may stand in a file of any name. */
    private static final class Input extends SimpleJavaFileObject {
        private final Source source;

        Input(Source source) {
            super(new File(source.path()).toURI(), JavaFileObject.Kind.SOURCE);
            this.source = source;
        }

        @Override
        public CharSequence getCharContent(boolean ignoreEncodingErrors) {
            return source.text();
        }

        @Override
        public String getName() {
            return source.path();
        }

        @Override
        public boolean isNameCompatible(String name, JavaFileObject.Kind wanted) {
            return !name.endsWith("-info") || source.path().endsWith(name + ".java");
        }
    }
}
