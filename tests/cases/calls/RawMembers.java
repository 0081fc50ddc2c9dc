// A raw type lets anything into a generic field, so the casts that javac inserts may fail.
public class RawMembers {
    static class Box<T> {
        /*@ nullable @*/ T item;
        /*@ normal_behavior
          @   ensures \result == item;
          @*/
        /*@ pure nullable @*/ T get() { return item; }
        /*@ normal_behavior
          @   assignable item;
          @   ensures item == value;
          @*/
        void set(T value) { item = value; }
    }

    /*@ normal_behavior
      @   requires ((Object) numbers == raw ? any : numbers.item) instanceof Integer;
      @   assignable raw.item;
      @   ensures raw.item == any;
      @   ensures \result == ((Integer) ((Object) numbers == raw ? any
      @       : \old(numbers.item))).intValue();
      @ also
      @ exceptional_behavior
      @   {|
      @     requires (Object) numbers != raw && numbers.item == null;
      @     assignable raw.item;
      @     signals_only NullPointerException;
      @     signals (NullPointerException e) raw.item == any;
      @   also
      @     requires (Object) numbers == raw || numbers.item != null;
      @     requires !(((Object) numbers == raw ? any : numbers.item) instanceof Integer);
      @     assignable raw.item;
      @     signals_only ClassCastException;
      @     signals (ClassCastException e) raw.item == any;
      @   |}
      @*/
    static int throughField(Box<Integer> numbers, Box raw, Object any) {
        raw.item = any;
        return numbers.get();
    }

    static class Loose extends Box {
        /*@ normal_behavior
          @   requires (numbers == this ? any : numbers.item) instanceof Integer;
          @   assignable item;
          @   ensures item == any;
          @   ensures \result == ((Integer) (numbers == this ? any : \old(numbers.item))).intValue();
          @ also
          @ exceptional_behavior
          @   {|
          @     requires numbers != this && numbers.item == null;
          @     assignable item;
          @     signals_only NullPointerException;
          @     signals (NullPointerException e) item == any;
          @   also
          @     requires numbers == this || numbers.item != null;
          @     requires !((numbers == this ? any : numbers.item) instanceof Integer);
          @     assignable item;
          @     signals_only ClassCastException;
          @     signals (ClassCastException e) item == any;
          @   |}
          @*/
        int throughInheritedField(Box<Integer> numbers, Object any) {
            item = any;
            return numbers.item;
        }

        /*@ normal_behavior
          @   requires (numbers == this ? any : numbers.item) instanceof Integer;
          @   assignable item;
          @   ensures item == any;
          @   ensures \result == ((Integer) (numbers == this ? any : \old(numbers.item))).intValue();
          @ also
          @ exceptional_behavior
          @   {|
          @     requires numbers != this && numbers.item == null;
          @     assignable item;
          @     signals_only NullPointerException;
          @     signals (NullPointerException e) item == any;
          @   also
          @     requires numbers == this || numbers.item != null;
          @     requires !((numbers == this ? any : numbers.item) instanceof Integer);
          @     assignable item;
          @     signals_only ClassCastException;
          @     signals (ClassCastException e) item == any;
          @   |}
          @*/
        int throughInheritedMethod(Box<Integer> numbers, Object any) {
            set(any);
            return numbers.item;
        }
    }

    /*@ normal_behavior
      @   requires raw.item == null || (Object) raw.item instanceof String;
      @   assignable \nothing;
      @   ensures !\result;
      @ also
      @ behavior
      @   requires raw.item != null && !((Object) raw.item instanceof String);
      @   assignable \everything;
      @   signals_only RuntimeException;
      @*/
    static boolean comparedWithoutACast(Box raw, int[] other) {
        return ((Box<String>) raw).item == (Object) other;
    }
}
