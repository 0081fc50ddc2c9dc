import other.Gone;
import static other.Gone.LIMIT;

class Uses {
    int f;
    int call(Gone g, int x) { return g.size(x++) + 1; }
    //= return ?int!(?!.(g, post(x Add 1)), ?!(1));
    boolean test(Gone g, int x) { return g.ready() && (x = 1) > 0; }
    //= return (?boolean!.(g) And (x = 1 Gt 0));
    int field(Gone g) { g.next = null; g.count++; return g.count; }
    //= ?!.(g, ?(null)); ?!(?.(g), 1); return ?int!.(g);
    int statics() { Gone.reset(); return Gone.MAX > LIMIT ? f : other.pkg.Far.NEAR; }
    //= ?!(); return (?boolean(?!(?())) ? this.f : ?int!());
    String text(Gone g) { return g.name() + "!" + g; }
    //= return (?Object!.(g):text Concat "!":text Concat g:text);
    boolean isNull(Gone g) { return g.next == null; }
    //= return (?Object.(g) Eq null);
    void compound(Gone g, byte b, double d) { b *= g.factor; d *= g.factor; }
    //= update(b:int Add ?int!.(g)):byte; update(d Mul ?double!.(g));
    Gone make() { return new Gone(f); }
    //= return ?Gone!new(this.f);
    int ofObject(Gone g) { return g.hashCode(); }
    //= return g.hashCode()[];
    void m(int i) {}
    void m(String s) {}
    void only(long n) {}
    void overloads(Gone g) { m(g.value); only(g.value); }
    //= ?void!(?.(g)); this.only(long)[?long!.(g)];
    void inferred(Gone g) { var v = g.value; v++; for (int n : g.all) f += n; for (String s : g) f++; }
    //= ? v = ?.(g); ?(v = ?!(1)); L0: items (Object  : ?Object.(g)) [g,v] {int n = ?int!(); update(this.f Add n);} L1: items (String s : g:as-String) [g,v] post(this.f Add 1);
    int choose(Gone g) { switch (g) { case A: return 1; } switch (g.kind) { case 1: return 2; case LIMIT: return 3; } return 0; }
    //= L0: switch g {<?Gone()> return 1;} L1: switch ?int!.(g) {<1> return 2; <?int()> return 3;} return 0;
    Object either(boolean c, Gone g) { return c ? g.value : 1; }
    //= return ?Object((c ? ?!(?.(g)) : ?(1)));
    int perhapsEndless() { byte b = Gone.SMALL; while (Gone.ALWAYS) { b++; } }
    //= byte b = ?byte!(); L0: for (|?boolean!()|) [b] {post(b:int Add 1):byte;}
    int pattern(Object o) { return o instanceof Gone(int n) ? n : 0; }
    //= return (((o is Gone) And ?boolean!()) ? ?int() : 0);
    int caught() { try { throw new Oops(); } catch (Oops e) { return 1; } }
    //= try {throw ?Oops!new();} catch (Oops: Oops e) {return 1;}
}
// ----
class Heir extends Gone {
    Heir() {}
    //= ?!();
    void own(int i) {}
    void inherited() { count = count + 1; reset(); super.toString(); }
    //= ?!(?(?!(1))); ?!(); ?!();
    void perhapsBetter(byte b) { own(1); own(b); }
    //= this.own(int)[1]; ?!(b);
}
class Outer {
    int size;
    void clear() {}
    class Shadowed extends Gone { int f() { clear(); return size; } }
    //= Shadowed(): ?!();
    //= ?!(); return ?int!();
    class Plain implements Runnable { public void run() { clear(); size++; } }
    //= outer-Outer.clear()[]; post(outer-Outer.size Add 1);
}
// ----
class NoImports { int f(List<String> list) { return list.size(); } }
//= return list.size()[];
//! Note at `List<String>`: `List` is not imported, so it is read as `java.util.List`.
