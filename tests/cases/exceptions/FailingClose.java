/** An exception of the body wins over one of close. */
public class FailingClose {
    static final class Jammed implements AutoCloseable {
        @Override
        public void close() {
            throw new IllegalStateException();
        }
    }

    static int use(int d) {
        try (Jammed jammed = new Jammed()) {
            return 1 / d;
        }
    }
}
