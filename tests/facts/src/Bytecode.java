import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;

/** The calls in the methods of the running JDK, as javap shows them. */
final class Bytecode {
    /** {@code signature} is a name and a parameter descriptor, as in {@code get(I)}. */
    record Call(boolean isDispatched, Class<?> owner, String signature) {
        String name() {
            return signature.substring(0, signature.indexOf('('));
        }
    }

    private static final Pattern HEADER = Pattern.compile("^  \\S.*?([\\w.$]+)\\(.*;$");
    private static final Pattern DESCRIPTOR = Pattern.compile("^    descriptor: (\\(.*\\))");
    private static final Pattern INVOKE =
            Pattern.compile("invoke(\\w+) .*// \\w*Method (?:([\\w/$]+)\\.)?\"?([\\w<>$]+)\"?:(\\(.*\\))");

    private final Map<Class<?>, Map<String, List<Call>>> classes = new HashMap<>();

    /** The calls of each method that the class declares, by signature. A bridge counts with its method. */
    Map<String, List<Call>> methods(Class<?> type) {
        return classes.computeIfAbsent(type, Bytecode::read);
    }

    private static Map<String, List<Call>> read(Class<?> type) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        if (ToolProvider.findFirst("javap").orElseThrow().run(out, out, "-c", "-p", "-s", type.getName()) != 0) {
            throw new IllegalStateException(text.toString());
        }
        Map<String, List<Call>> methods = new HashMap<>();
        List<Call> calls = new ArrayList<>();
        String name = "";
        for (String line : text.toString().lines().toList()) {
            Matcher header = HEADER.matcher(line);
            Matcher descriptor = DESCRIPTOR.matcher(line);
            Matcher invoke = INVOKE.matcher(line);
            if (line.equals("  static {};")) name = "<clinit>";
            else if (header.find()) name = header.group(1).contains(".") ? "<init>" : header.group(1);
            else if (descriptor.find()) calls = methods.computeIfAbsent(name + descriptor.group(1), key -> new ArrayList<>());
            else if (invoke.find()) {
                calls.add(new Call(List.of("virtual", "interface").contains(invoke.group(1)),
                        invoke.group(2) == null ? type : named(invoke.group(2)), invoke.group(3) + invoke.group(4)));
            }
        }
        return methods;
    }

    private static Class<?> named(String internalName) {
        try {
            return Class.forName(internalName.replace('/', '.'), false, null);
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
