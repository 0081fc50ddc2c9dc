/** Type parameters are erased. */
public class Generics {
    public static final class Box<T> {
        private T item;

        public Box(T item) {
            this.item = item;
        }

        public T get() {
            return item;
        }

        public void set(T item) {
            this.item = item;
        }
    }

    public static <T> T either(boolean first, T a, T b) {
        return first ? a : b;
    }

    public static int length(Box<String> box) {
        return box.get().length();
    }

    public static <T> void exchange(Box<T> a, Box<T> b) {
        T t = a.get();
        a.set(b.get());
        b.set(t);
    }
}
