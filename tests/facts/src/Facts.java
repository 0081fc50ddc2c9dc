import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** {@code Facts TABLE OUT} prints each way in which the table's declarations are wrong, and writes its wrappers. */
public final class Facts {
    private Facts() {}

    public static void main(String[] args) throws IOException, ReflectiveOperationException {
        Table table = new Table(Path.of(args[0]));
        Path out = Files.createDirectories(Path.of(args[1]));
        Bytecode bytecode = new Bytecode();
        for (Table.Listed listed : table.classes.values()) {
            Signatures.faults(table, listed).forEach(System.out::println);
            OwnCalls.faults(table, bytecode, listed).forEach(System.out::println);
            String source = new Wrappers(table, listed).source();
            if (!source.isEmpty()) Files.writeString(out.resolve(listed.real().getSimpleName() + "Facts.java"), source);
        }
        HeldCalls.faults(table).forEach(System.out::println);
    }
}
