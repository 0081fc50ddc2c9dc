/** Resources are closed last to first, before any handler, unless they are null. */
public class Resources {
    static int log;

    static final class Door implements AutoCloseable {
        final int id;

        Door(int id) {
            this.id = id;
        }

        @Override
        public void close() {
            log = log % 10 * 10 + id;
        }
    }

    static void two() {
        log = 0;
        try (Door a = new Door(1); Door b = new Door(2)) {
            log = 3;
        }
    }

    static int closedBeforeHandler(int d) {
        log = 0;
        try (Door door = new Door(1)) {
            return 10 / d;
        } catch (ArithmeticException e) {
            return log;
        }
    }

    static void maybe(boolean open) {
        try (Door door = open ? new Door(1) : null) {
            log = 0;
        }
    }
}
