/** The override runs before the fields of its class are set. */
public class VirtualCallInConstructor {
    public static class Base {
        public int seen;

        public Base() {
            seen = value();
        }

        public int value() {
            return 1;
        }
    }

    public static class Derived extends Base {
        public int field = 5;

        @Override
        public int value() {
            return field;
        }
    }

    public static int seenByDerived() {
        return new Derived().seen;
    }
}
