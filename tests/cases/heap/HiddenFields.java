/** A field of a subclass hides one of the same name, and both exist. */
public class HiddenFields {
    public static class Base {
        public int size;
    }

    public static class Derived extends Base {
        public int size;
        /*@ public normal_behavior
          @   assignable size, super.size;
          @   ensures size == 1;
          @   ensures super.size == 2;
          @*/
        public void fill() {
            size = 1;
            super.size = 2;
        }
    }

    /*@ public normal_behavior
      @   assignable d.size;
      @   ensures d.size == 7;
      @   ensures \result == ((Base) d).size;
      @*/
    public static int viaBase(Derived d) {
        d.size = 7;
        return ((Base) d).size;
    }
}
