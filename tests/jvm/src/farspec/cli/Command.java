package farspec.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs one of farspec's programs. */
final class Command {
    private Command() {}

    /** What it prints. It must exit with no more than {@code worstCode}, and its warnings are shown only if not. */
    static String output(int worstCode, String... command) throws IOException, InterruptedException {
        Path errors = Files.createTempFile("farspec", ".stderr");
        try {
            Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() <= worstCode) return output;
            throw new IOException(
                    String.join(" ", command) + " exited with " + process.exitValue() + "\n"
                            + Files.readString(errors));
        } finally {
            Files.delete(errors);
        }
    }
}
