/** Abstract, default and static methods of an interface. */
public class Interfaces {
    public interface Sized {
        int LIMIT = 10;

        int size();

        /*@ public behavior
          @   assignable \everything;
          @   signals_only RuntimeException;
          @*/
        default boolean isFull() {
            return size() >= LIMIT;
        }

        /*@ public normal_behavior
          @   {|
          @     requires used < 0;
          @     ensures \result == LIMIT;
          @   also
          @     requires used >= 0;
          @     ensures \result == LIMIT - used;
          @   |}
          @*/
        static /*@ pure @*/ int room(int used) {
            return used < 0 ? LIMIT : LIMIT - used;
        }
    }

    public static final class Pair implements Sized {
        /*@ also
          @ public normal_behavior
          @   ensures \result == 2;
          @*/
        @Override
        public /*@ pure @*/ int size() {
            return 2;
        }
    }

    /*@ public normal_behavior
      @   ensures \result == 8;
      @*/
    public static /*@ pure @*/ int ofPair(Pair pair) {
        return Sized.room(pair.size());
    }
}
