package farspec.check;

import farspec.program.MethodDecl;
import farspec.program.Source;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** The parts of farspec's JSON report that the check uses. */
public record Report(List<File> files) {
    public static final Report NONE = new Report(List.of());

    public record File(String path, String annotated, List<Entry> methods) {}

    /**
     * One method.
     *
     * @param isCautious whether a note says that its precondition may ask more than safe arithmetic needs
     * @param reasons the kind of each reason why it is not exact
     * @param given its text and JML in the file that farspec was given; null if that file was not found
     */
    public record Entry(String className, String name, String status, String contract, boolean isMarkedPure,
            boolean isCautious, List<String> reasons, List<String> assumptions, String given) {}

    /** The files that farspec was given are looked for in the working folder, and then beside the report. */
    public static Report read(Path json) throws IOException {
        List<File> files = new ArrayList<>();
        for (Json file : Json.parse(Files.readString(json)).get("files").items()) {
            String path = file.get("path").text();
            Path found = Stream.of(Path.of(path), json.resolveSibling(path))
                    .filter(Files::isRegularFile).findFirst().orElse(null);
            String given = found == null ? null : Source.read(found).text();
            files.add(new File(path, file.get("annotated").text(),
                    file.get("methods").items().stream().map(each -> entry(each, file, given)).toList()));
        }
        return new Report(files);
    }

    private static Entry entry(Json method, Json file, String given) {
        int start = position(method, "from");
        int from = file.get("methods").items().stream()
                .mapToInt(each -> position(each, "to")).filter(end -> end <= start).max().orElse(0);
        int to = position(method, "to");
        boolean isCautious = file.get("diagnostics").items().stream()
                .filter(each -> each.get("message").text().contains("sufficient against overflow"))
                .anyMatch(each -> start <= position(each, "from") && position(each, "from") < to);
        List<String> reasons = method.get("reasons").items().stream().map(each -> each.get("kind").text()).toList();
        List<String> assumptions =
                method.get("assumptions").items().stream().map(each -> each.get("message").text()).toList();
        boolean isMarkedPure = method.get("modifiers").items().stream().anyMatch(each -> each.text().equals("pure"));
        return new Entry(method.get("class").text(), method.get("name").text(), method.get("status").text(),
                method.get("contract").text(), isMarkedPure, isCautious, reasons, assumptions,
                given == null || given.length() < to ? null : given.substring(from, to));
    }

    private static int position(Json located, String end) {
        return Integer.parseInt(located.get("range").get(end).text());
    }

    public List<Source> annotatedSources() {
        return files.stream().map(file -> new Source(file.path(), file.annotated())).toList();
    }

    /**
     * Null if the report does not have the method. Annotating moves the lines, so methods of one name are told
     * apart by their order.
     */
    Entry entry(Source source, MethodDecl method, List<MethodDecl> all) {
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
        return entries.size() == namesakes.size() ? entries.get(namesakes.indexOf(method)) : null;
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
