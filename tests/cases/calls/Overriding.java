/** An override's contract starts with `also`, and a call that may reach it cannot trust the base method. */
public class Overriding {
    public static class Base {
        public int rank() {
            return 1;
        }

        public final int fixed() {
            return 2;
        }
    }

    public static class Derived extends Base {
        @Override
        public int rank() {
            return super.rank() + 10;
        }
    }

    public static int virtual(Base b) {
        return b.rank();
    }

    public static int notOverridable(Base b) {
        return b.fixed();
    }

    public static int exactClass() {
        Base b = new Derived();
        return b.rank();
    }
}
