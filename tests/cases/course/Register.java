import java.util.*;

public class Register {
  private final /*@ spec_public @*/ List<String> names = new ArrayList<>();
  private final /*@ spec_public @*/ Map<String, Integer> ages = new HashMap<>();
  private /*@ spec_public @*/ int[] data = new int[10];
  private /*@ spec_public @*/ int size;

  /*@ public normal_behavior
    @   requires names.contains(name);
    @   assignable \nothing;
    @ also
    @ public behavior
    @   requires !names.contains(name);
    @   assignable \everything;
    @   signals_only RuntimeException;
    @*/
  public void add(String name) { if (!names.contains(name)) names.add(name); }
  /*@ public behavior
    @   assignable \everything;
    @   signals_only RuntimeException;
    @*/
  public /*@ nullable @*/ String removeLast() { return names.remove(names.size() - 1); }
  /*@ public behavior
    @   assignable \everything;
    @   signals_only RuntimeException;
    @*/
  public void setAge(String name, int age) { ages.put(name, age); }
  /*@ public behavior
    @   ensures ages.getOrDefault(name, Integer.valueOf(-1)) != null;
    @   ensures \result == ((Integer) ages.getOrDefault(name, Integer.valueOf(-1))).intValue();
    @   signals_only NullPointerException, ClassCastException;
    @   signals (NullPointerException e) ages.getOrDefault(name, Integer.valueOf(-1)) == null;
    @*/
  public /*@ pure @*/ int ageOf(String name) { return ages.getOrDefault(name, -1); }
  /*@ public normal_behavior
    @   {|
    @     requires size == data.length && size < \java_math(size * 2);
    @     assignable data, size;
    @     ensures \fresh(data) && data.length == \old(size) * 2 && data[\old(size)] == x;
    @     ensures size == \old(size) + 1;
    @   also
    @     requires 0 <= size && size < data.length;
    @     assignable size, data[size];
    @     ensures size == \old(size) + 1;
    @     ensures data[\old(size)] == x;
    @   |}
    @ also
    @ public exceptional_behavior
    @   {|
    @     requires size == data.length;
    @     {|
    @       requires \java_math(size * 2) >= 0 && size >= size * 2;
    @       assignable data, size;
    @       signals_only ArrayIndexOutOfBoundsException;
    @       signals (ArrayIndexOutOfBoundsException e) \fresh(data)
    @           && data.length == \old(size) * 2 && size == \old(size) + 1;
    @     also
    @       requires \java_math(size * 2) < 0;
    @       assignable \nothing;
    @       signals_only NegativeArraySizeException;
    @     |}
    @   also
    @     requires size < 0 || size > data.length;
    @     assignable size;
    @     signals_only ArrayIndexOutOfBoundsException;
    @     signals (ArrayIndexOutOfBoundsException e) size == \java_math(\old(size) + 1);
    @   |}
    @*/
  public /*@ code_java_math @*/ void push(int x) { if (size == data.length) data = Arrays.copyOf(data, size * 2); data[size++] = x; }
}
