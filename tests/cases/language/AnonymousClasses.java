import java.util.function.IntSupplier;

/** Anonymous and local classes, with captured locals. */
public class AnonymousClasses {
    private static int built;

    public static IntSupplier constant(int x) {
        return new IntSupplier() {
            @Override
            public int getAsInt() {
                return x;
            }
        };
    }

    public static int withInitialiser() {
        built = 0;
        new Object() {
            { built = 1; }
        };
        return built;
    }

    public static int local(int x) {
        class Halver {
            int half() {
                return x / 2;
            }
        }
        return new Halver().half();
    }
}
