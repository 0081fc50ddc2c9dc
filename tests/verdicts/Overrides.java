public class Overrides {
  interface Shape { /*@ ensures \result >= 0; @*/ /*@ pure @*/ int area(); }
  static class Sq implements Shape { int s, calls; Sq(int s) { this.s = s; } public int area() { calls++; return s * s; } } // => refuted ensures; refuted pure "writes `calls`"
  static boolean ok(Shape s) { return s.area() >= 0; }
  static class Base { /*@ requires x > 0; ensures \result > 0; @*/ int h(int x) { return x; } int f() { return 0; } }
  static class Bad extends Base { int h(int x) { return -1; } int f() { return 1; } } // => refuted ensures; warning "Base.h"; warning "Base.f"
  static /*@ non_null @*/ String name() { return null; } // => refuted null
  public static void main(String[] x) { Sq q = new Sq(46341); System.out.println(ok(q) + " " + q.calls + " " + name()); }
}
