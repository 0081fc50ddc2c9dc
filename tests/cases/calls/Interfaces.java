/** Abstract, default and static methods of an interface. */
public class Interfaces {
    public interface Sized {
        int LIMIT = 10;

        int size();

        default boolean isFull() {
            return size() >= LIMIT;
        }

        static int room(int used) {
            return used < 0 ? LIMIT : LIMIT - used;
        }
    }

    public static final class Pair implements Sized {
        @Override
        public int size() {
            return 2;
        }
    }

    public static int ofPair(Pair pair) {
        return Sized.room(pair.size());
    }
}
