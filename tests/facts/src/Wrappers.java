import com.sun.source.tree.TypeParameterTree;
import com.sun.source.tree.VariableTree;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Turns the facts of one class into methods that call the JDK and have those facts as their contracts. */
final class Wrappers {
    private static final String NULLABLE = "/*@ nullable @*/ ";
    private static final List<String> BY_VALUE = List.of("String", "Boolean", "Byte", "Short", "Character", "Integer",
            "Long", "Float", "Double", "boolean", "byte", "short", "char", "int", "long", "float", "double");

    private final Table table;
    private final Table.Listed listed;
    private final String name;
    private final String type;
    private final StringBuilder out = new StringBuilder();

    Wrappers(Table table, Table.Listed listed) {
        this.table = table;
        this.listed = listed;
        this.name = listed.real().getSimpleName();
        this.type = name + angled(listed.tree().getTypeParameters().stream().map(TypeParameterTree::getName));
    }

    /** Empty if the class has no fact and no static field. */
    String source() {
        listed.fields().forEach(this::field);
        listed.members().stream().filter(member -> !member.jml().isEmpty()).forEach(this::wrap);
        if (out.isEmpty()) return "";
        if (Samples.has(listed.real())) sample();
        String imports = Stream.concat(Stream.of(listed.real().getPackageName() + ".*"), listed.imports().stream())
                .map(each -> "import " + each + ";\n").collect(Collectors.joining());
        return imports + "\nclass " + name + "Facts {\n" + (listed.real() == Enum.class ? onOneEnum() : out) + "}\n";
    }

    /** No value is of the class {@code Enum} itself. */
    private String onOneEnum() {
        return out.toString().replace("<E extends Enum<E>>", "").replaceAll("Enum<E>|\\bE\\b", "Thread.State");
    }

    private void field(VariableTree field) {
        if (listed.real().isEnum() || !isStatic(field.getModifiers().getFlags())) return;
        String value = "(" + field.getType() + ") (" + field.getInitializer() + ")";
        String actual = name + "." + field.getName();
        String test = field.getInitializer() == null ? "(Object) " + actual + " != null" : "java.util.Objects.equals(" + actual + ", " + value + ")";
        out.append("    //@ normal_behavior ensures \\result;\n    static boolean %s() { return %s; }\n\n".formatted(field.getName(), test));
    }

    /** The check builds a record by its constructor, which here swaps most receivers for a sample. */
    private void sample() {
        out.append("""
                    record Sample%s(int seed, %s%s self) {
                        Sample { if (self == null || seed %% 3 != 0) self = Samples.pick(%s.class, seed); }
                    }
                """.formatted(angled(listed.tree().getTypeParameters().stream()), NULLABLE, type, name));
    }

    private void wrap(Table.Member member) {
        boolean hidden = member.tree().getModifiers().getFlags().contains(javax.lang.model.element.Modifier.PROTECTED);
        if (member.isConstructor() && (hidden || Modifier.isAbstract(listed.real().getModifiers()))) subclass(member);
        else method(member);
    }

    private void method(Table.Member member) {
        var tree = member.tree();
        boolean isStatic = isStatic(tree.getModifiers().getFlags());
        boolean sampled = Samples.has(listed.real());
        String self = member.isConstructor() ? "\\result" : isStatic ? name : sampled ? "sample.self()" : "self";
        List<String> parameters = parameters(member);
        if (!isStatic && !member.isConstructor()) {
            parameters.add(0, sampled ? "Sample" + type.substring(name.length()) + " sample" : type + " self");
        }
        Fact fact = new Fact(table, listed, member, self);
        String callee = member.isConstructor() ? "new " + type : self + "." + tree.getName();
        String result = member.isConstructor() ? type : tree.getReturnType().toString();
        if (fact.isDeterministic()) fact.alsoEnsure(sameAgain(member, callee, result));
        Stream<?> variables = Stream.concat(
                isStatic ? Stream.empty() : listed.tree().getTypeParameters().stream(), tree.getTypeParameters().stream());
        out.append(fact.contract()).append("    static %s %s%s %s_%d(%s) throws Throwable {\n        %s%s(%s);\n    }\n\n".formatted(
                angled(variables), member.nullable() ? NULLABLE : "", result,
                member.isConstructor() ? "new" : tree.getName(), listed.members().indexOf(member),
                Spelling.join(parameters), result.equals("void") ? "" : "return ", callee, arguments(member)));
    }

    /** A second call, on equal but other strings, gives the same result. */
    private static String sameAgain(Table.Member member, String callee, String result) {
        String call = callee + "(" + Spelling.join(member.parameters().stream().map(each -> each.type().equals("String")
                ? "(%1$s == null ? %1$s : new String(%1$s))".formatted(each.name())
                : each.name())) + ")";
        return BY_VALUE.contains(result) ? "java.util.Objects.equals(\\result, " + call + ")" : "\\result == " + call;
    }

    /** Only a subclass can call this constructor. */
    private void subclass(Table.Member member) {
        String subclass = "Sub" + listed.members().indexOf(member);
        String contract = new Fact(table, listed, member, "this").contract();
        out.append(listed.real() == Record.class
                ? "    record %1$s() {\n%2$s    %1$s {}\n    }\n\n".formatted(subclass, contract)
                : "    abstract static class %1$s extends %2$s {\n%3$s    %1$s(%4$s) { super(%5$s); }\n    }\n\n"
                        .formatted(subclass, name, contract, Spelling.join(parameters(member)), arguments(member)));
    }

    /** Every reference is given null, since a fact says what happens then even where it has no mark. */
    private static List<String> parameters(Table.Member member) {
        List<String> parameters = new ArrayList<>();
        for (Table.Parameter each : member.parameters()) {
            String element = each.type().replace("[]", "");
            String marked = (Fact.isPrimitive(element) ? "" : NULLABLE) + each.type().replace("[]", " " + NULLABLE + "[]");
            parameters.add(marked + " " + each.name());
        }
        return parameters;
    }

    private static String arguments(Table.Member member) {
        return Spelling.join(member.parameters().stream().map(Table.Parameter::name));
    }

    private static String angled(Stream<?> items) {
        String joined = Spelling.join(items);
        return joined.isEmpty() ? "" : "<" + joined + ">";
    }

    private static boolean isStatic(java.util.Set<javax.lang.model.element.Modifier> modifiers) {
        return modifiers.contains(javax.lang.model.element.Modifier.STATIC);
    }
}
