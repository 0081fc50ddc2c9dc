/** The override runs before the fields of its class are set. */
public class VirtualCallInConstructor {
    public static class Base {
        public int seen;

        /*@ public behavior
          @   assignable \everything;
          @   signals_only RuntimeException;
          @*/
        public Base() {
            seen = value();
        }

        /*@ public normal_behavior
          @   assignable \nothing;
          @   ensures \result == 1;
          @*/
        public int value() {
            return 1;
        }
    }

    public static class Derived extends Base {
        public int field = 5;

        /*@ also
          @ public normal_behavior
          @   ensures \result == field;
          @*/
        @Override
        public /*@ pure @*/ int value() {
            return field;
        }
    }

    /*@ public behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    public static int seenByDerived() {
        return new Derived().seen;
    }
}
