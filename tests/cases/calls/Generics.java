/** Type parameters are erased. */
public class Generics {
    public static final class Box<T> {
        private /*@ spec_public @*/ T item;

        /*@ public normal_behavior
          @   ensures this.item == item;
          @*/
        public /*@ pure @*/ Box(T item) {
            this.item = item;
        }

        /*@ public normal_behavior
          @   ensures \result == item;
          @*/
        public /*@ pure @*/ T get() {
            return item;
        }

        /*@ public normal_behavior
          @   assignable this.item;
          @   ensures this.item == item;
          @*/
        public void set(T item) {
            this.item = item;
        }
    }

    /*@ public normal_behavior
      @   {|
      @     requires first;
      @     ensures \result == a;
      @   also
      @     requires !first;
      @     ensures \result == b;
      @   |}
      @*/
    public static /*@ pure @*/ <T> T either(boolean first, T a, T b) {
        return first ? a : b;
    }

    /*@ public normal_behavior
      @   ensures \result == ((String) box.item).length();
      @*/
    public static /*@ pure @*/ int length(Box<String> box) {
        return box.get().length();
    }

    /*@ public normal_behavior
      @   assignable a.item, b.item;
      @   ensures a.item == \old(b.item);
      @   ensures b.item == \old(a.item);
      @*/
    public static <T> void exchange(Box<T> a, Box<T> b) {
        T t = a.get();
        a.set(b.get());
        b.set(t);
    }
}
