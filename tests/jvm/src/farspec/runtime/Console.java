package farspec.runtime;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Objects;

/** A stream that discards its output but counts the bytes, so that printing shows as a write. */
public final class Console extends PrintStream {
    public static final Console OUT = new Console();
    public static final Console ERR = new Console();

    /** Named after the model field by which JML knows it. */
    private long outputText;

    public Console() {
        super(OutputStream.nullOutputStream());
    }

    @Override
    public void write(int b) {
        outputText++;
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        outputText += length;
    }

    /** One run must not close the stream for the next. */
    @Override
    public void close() {}

    @Override
    public String toString() {
        return this == OUT ? "System.out" : this == ERR ? "System.err" : "a PrintStream";
    }
}
