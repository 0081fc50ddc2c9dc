import java.util.*;

class Overloads {
    void m(long n) {}
    void m(Integer i) {}
    void m(Object o) {}
    void m(String s) {}
    void m(int... all) {}
    void phases(int i, Integer boxed, double d, char c) { m(i); m(boxed); m(d); m(c); m("s"); m(); m(1, c); m(new int[0]); }
    //= this.m(long)[i:long]; this.m(Integer)[boxed]; this.m(Object)[d:box-Double]; this.m(long)[c:long]; this.m(String)["s"]; this.m(int[])[int[]{}]; this.m(int[])[int[]{1, c:int}]; this.m(int[])[new int[](0)];
    void v(String s, Object... rest) {}
    void varargs(String[] all) { v("a"); v("a", 1, "b"); v("a", (Object[]) null); v("a", (Object) all); }
    //= this.v(String, Object[])["a", Object[]{}]; this.v(String, Object[])["a", Object[]{1:box-Integer, "b"}]; this.v(String, Object[])["a", null]; this.v(String, Object[])["a", Object[]{all}];
    void remove(List<Integer> list, Integer i) { list.remove(0); list.remove(i); }
    //= list.remove(int)[0]; list.remove(Object)[i];
    void print(char c, char[] cs) { System.out.println(c); System.out.println(c + 1); System.out.println(cs); }
    //= out.println(char)[c]; out.println(int)[(c:int Add 1)]; out.println(char[])[cs];
    void g(List<String> texts) {}
    void g(Collection<Integer> numbers) {}
    void sameErasure(List<String> texts, List<Integer> numbers) { g(texts); g(numbers); }
    //= this.g(List)[texts]; ?void!(numbers);
    void run(Runnable r) {}
    void run(String s) {}
    void both(Runnable r) {}
    void both(Comparator<String> c) {}
    void functions(String s) { run(() -> {}); run(s::length); both(() -> {}); }
    //= this.run(Runnable)[function-Runnable]; this.run(Runnable)[s.function-Runnable]; ?void!(function-Object);
    int[] copy(int[] a) { return a.clone(); }
    //= return a.clone()[];
    static int viaObject(Overloads o) { return o.viaObject(null); }
    //= return o.viaObject(Overloads)[null];
}
// ----
import java.util.*;

class Generics<T extends Number & Comparable<T>> {
    static class Box<V> { V value; V[] values; class Handle { V get() { return value; } } Handle handle() { return new Handle(); } }
    //= return outer-Box.value;
    //= return this.new Handle()[];
    static class Names extends Box<String> {}
    //= Names(): this.direct-Box()[];
    int element(List<String> list) { return list.get(0).length(); }
    //= return list.get(int)[0]:as-String.length()[];
    int value(Map<String, Integer> map, String k) { return map.get(k) + 1; }
    //= return (map.get(Object)[k]:as-Integer:unbox Add 1);
    int wildcard(List<? extends String> some, List<?> any) { return some.get(0).length() + any.get(0).hashCode(); }
    //= return (some.get(int)[0]:as-String.length()[] Add any.get(int)[0].hashCode()[]);
    Object unneeded(List<String> list) { list.get(0); return list.get(1); }
    //= list.get(int)[0]; return list.get(int)[1];
    Object raw(List list) { return list.get(0); }
    //= return list.get(int)[0];
    int bounds(T t) { return t.compareTo(t) + t.intValue(); }
    //= return (t:as-Comparable.compareTo(Object)[t] Add t.intValue()[]);
    int inherited(Names names) { return names.value.length() + names.values[0].length() + names.handle().get().length(); }
    //= return (names.value:as-String.length()[] Add names.values:as-String[][0].length()[] Add names.handle()[].get()[]:as-String.length()[]);
    void write(Box<Integer> box) { box.value = 1; box.value++; }
    //= box.value = 1:box-Integer; post(box.value:as-Integer:unbox Add 1):box-Integer;
    static <E> E first(List<E> list) { return list.get(0); }
    //= return list.get(int)[0];
    static <E> E any() { return null; }
    //= return null;
    int infer(List<String> list) { return first(list).length() + Generics.<String>any().length(); }
    //= return (first(List)[list]:as-String.length()[] Add any()[]:as-String.length()[]);
    String target() { return any(); }
    //= return any()[]:as-String;
    int diamond(List<String> list) { var copy = new ArrayList<>(list); return copy.get(0).length(); }
    //= ArrayList copy = new ArrayList(Collection)[list]; return copy.get(int)[0]:as-String.length()[];
    int entries(Map<String, int[]> map) { int n = 0; for (var e : map.entrySet()) n += e.getValue()[0]; return n; }
    //= int n = 0; L0: items (Entry e : map.entrySet()[]:as-Entry) [map,n] update(n Add e.getValue()[]:as-int[][0]); return n;
    List<Integer> gathered() { return Arrays.asList(1, 2); }
    //= return asList(Object[])[Integer[]{1:box-Integer, 2:box-Integer}];
}
// ----
import static java.lang.Math.max;
import static java.lang.Integer.*;

class Base {
    protected int shared;
    private int hidden;
    Base(int n) { shared = n; }
    //= this.shared = n;
    int f() { return max(shared, MAX_VALUE); }
    //= return max(int, int)[this.shared, 2147483647<MAX_VALUE>];
}
class Nest {
    int hidden, count = 1;
    { count++; }
    String name = "n";
    Nest() { this(0); }
    //= this.direct-Nest(int)[0];
    Nest(int count) { hidden = count; }
    //= this.count = 1; {post(this.count Add 1);} this.name = "n"; this.hidden = count;
    int g() { return 0; }
    //= return 0;
    class Inner extends Base {
        Inner() { super(count); }
        //= this.direct-Base(int)[outer-Nest.count];
        int f() { return super.f() + hidden + g() + Nest.this.count + shared; }
        //= return (this.direct-f()[] Add outer-Nest.hidden Add outer-Nest.g()[] Add outer-Nest.count Add this.shared);
    }
    Inner make(Nest other) { new Inner(); return other.new Inner(); }
    //= this.new Inner()[]; return other.new Inner()[];
    Object local(int x) {
        final int k = 2;
        class Local { int get() { return x * k + count; } }
        //= return (this.x Mul 2 Add outer-Nest.count);
        return new Local();
    }
    //= int k = 2; {} return this.new Local()[];
    Base anonymous(int x) {
        new Base(x) { int extra = x; };
        return new Base(1) { int f() { return x; } };
        //= return this.x;
    }
    //= ?new Base!new(new Base(int)[x]); return new Base(int)[1];
    static int total;
    static { total = 1; }
    //= <clinit>(): {total = 1;}
}
// ----
record Point(int x, int y) {
//= x(): return this.x;
    Point { if (x < 0) x = 0; }
    //= if (x Lt 0) x = 0; this.x = x; this.y = y;
    public int y() { return -y; }
    //= return Neg(this.y);
}
record Pair<A>(A left) {}
//= Pair(Object): this.left = left;
//= left(): return this.left;
enum Level {
    LOW(1), HIGH(2) { int rank() { return 9; } };
    //= return 9;
    final int weight;
    Level(int weight) { this.weight = weight; }
    //= this.weight = weight;
    int rank() { return ordinal() + values().length; }
    //= return (this.ordinal()[] Add values()[].length);
}
//= values(): return Level[]{LOW, HIGH};
interface Greeter { default int greet() { return 1; } }
//= return 1;
class Polite implements Greeter { public int greet() { return Greeter.super.greet(); } }
//= return this.direct-greet()[];
// ----
class Hiding {
    static class Top { int x; static int s() { return 1; } private int p() { return 1; } int viaTop() { return p(); } }
    //= return 1;
    //= return 1;
    //= return this.p()[];
    static class Sub extends Top { long x; static int s() { return 2; } int p() { return 2; } }
    //= Sub(): this.direct-Top()[];
    //= return 2;
    //= return 2;
    long fields(Sub sub) { return sub.x + ((Top) sub).x + Sub.s(); }
    //= return (sub.x Add sub.x:long Add s()[]:long);
    int String;
    String shadowed(String String) { return String.trim() + this.String; }
    //= return (String.trim()[]:text Concat this.String:text);
}
