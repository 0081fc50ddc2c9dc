/** A field of a subclass hides one of the same name, and both exist. */
public class HiddenFields {
    public static class Base {
        public int size;
    }

    public static class Derived extends Base {
        public int size;
        public void fill() {
            size = 1;
            super.size = 2;
        }
    }

    public static int viaBase(Derived d) {
        d.size = 7;
        return ((Base) d).size;
    }
}
