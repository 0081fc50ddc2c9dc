package farspec.cli;

import java.io.IOException;
import java.nio.charset.StandardCharsets;

/** Runs one of farspec's programs. */
final class Command {
    private Command() {}

    /** What it prints. It must exit with no more than {@code worstCode}. */
    static String output(int worstCode, String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() > worstCode) {
            throw new IOException(String.join(" ", command) + " exited with " + process.exitValue());
        }
        return output;
    }
}
