/** An override's contract starts with `also`, and a call that may reach it cannot trust the base method. */
public class Overriding {
    public static class Base {
        /*@ public normal_behavior
          @   assignable \nothing;
          @   ensures \result == 1;
          @*/
        public int rank() {
            return 1;
        }

        /*@ public normal_behavior
          @   ensures \result == 2;
          @*/
        public final /*@ pure @*/ int fixed() {
            return 2;
        }
    }

    public static class Derived extends Base {
        /*@ also
          @ public normal_behavior
          @   ensures \result == 11;
          @*/
        @Override
        public /*@ pure @*/ int rank() {
            return super.rank() + 10;
        }
    }

    /*@ public behavior
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    public static int virtual(Base b) {
        return b.rank();
    }

    /*@ public normal_behavior
      @   ensures \result == 2;
      @*/
    public static /*@ pure @*/ int notOverridable(Base b) {
        return b.fixed();
    }

    /*@ public normal_behavior
      @   ensures \result == 11;
      @*/
    public static /*@ pure @*/ int exactClass() {
        Base b = new Derived();
        return b.rank();
    }
}
