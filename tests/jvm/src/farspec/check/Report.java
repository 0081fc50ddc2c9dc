package farspec.check;

import farspec.program.MethodDecl;
import farspec.program.Source;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The parts of farspec's JSON report that the check uses. */
public record Report(List<File> files) {
    public static final Report NONE = new Report(List.of());

    public record File(String path, String annotated, List<Entry> methods) {}

    public record Entry(String className, String name, String status) {}

    private static final Pattern STATED = Pattern.compile("// status: (\\w+)");

    public static Report parse(String json) {
        return new Report(Json.parse(json).get("files").items().stream()
                .map(file -> new File(file.get("path").text(), file.get("annotated").text(), entries(file)))
                .toList());
    }

    private static List<Entry> entries(Json file) {
        return file.get("methods").items().stream()
                .map(each -> new Entry(each.get("class").text(), each.get("name").text(), each.get("status").text()))
                .toList();
    }

    public List<Source> annotatedSources() {
        return files.stream().map(file -> new Source(file.path(), file.annotated())).toList();
    }

    /**
     * The method's status, from a comment {@code // status: exact} or else from the report; null if
     * neither has one. Annotating moves the lines, so methods of one name are told apart by their order.
     */
    String status(Source source, MethodDecl method, List<MethodDecl> all) {
        Matcher stated = STATED.matcher(method.text());
        if (stated.find()) return stated.group(1);
        List<Entry> entries = files.stream()
                .filter(file -> sharedEnding(file, source) > 0)
                .max(Comparator.comparingInt(file -> sharedEnding(file, source)))
                .map(File::methods)
                .orElse(List.of())
                .stream()
                .filter(entry -> entry.name().equals(method.writtenName()) || entry.name().equals(method.name()))
                .filter(entry -> entry.className().replaceAll(".*[.$]", "").equals(method.className()))
                .toList();
        List<MethodDecl> namesakes = all.stream()
                .filter(other -> other.name().equals(method.name()) && other.className().equals(method.className()))
                .toList();
        return entries.size() == namesakes.size() ? entries.get(namesakes.indexOf(method)).status() : null;
    }

    /** How many names the two paths share at their end: `--out` mirrors a tree into another folder. */
    private static int sharedEnding(File file, Source source) {
        String[] one = file.path().split("/");
        String[] other = source.path().split("/");
        int shared = 0;
        while (shared < Math.min(one.length, other.length)
                && one[one.length - 1 - shared].equals(other[other.length - 1 - shared])) {
            shared++;
        }
        return shared;
    }
}
