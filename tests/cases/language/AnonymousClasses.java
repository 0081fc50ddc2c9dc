import java.util.function.IntSupplier;

/** Anonymous and local classes, with captured locals. */
public class AnonymousClasses {
    private static /*@ spec_public @*/ int built;

    /*@ public behavior
      @   assignable \everything;
      @   ensures \fresh(\result);
      @   signals_only RuntimeException;
      @*/
    public static IntSupplier constant(int x) {
        return new IntSupplier() {
            /*@ also
              @ public behavior
              @   assignable \everything;
              @   signals_only RuntimeException;
              @*/
            @Override
            public int getAsInt() {
                return x;
            }
        };
    }

    /*@ public behavior
      @   assignable \everything;
      @   ensures \result == built;
      @   signals_only RuntimeException;
      @*/
    public static int withInitialiser() {
        built = 0;
        new Object() {
            { built = 1; }
        };
        return built;
    }

    /*@ public normal_behavior
      @   assignable \nothing;
      @*/
    public static /*@ pure @*/ int local(int x) {
        class Halver {
            /*@ normal_behavior
              @   ensures \result == x / 2;
              @*/
            /*@ pure @*/ int half() {
                return x / 2;
            }
        }
        return new Halver().half();
    }
}
