// A `requires` that farspec cannot model is copied, together with the declarations that it uses.
// Not for OpenJML: the JML of the input names a class that is not given
public class QuotedRequires {
    // expect: unreadable
    //@@ old int e = Ruler.edge(w);
    //@@ requires e < 10;
    /*@ also
      @ public normal_behavior
      @   requires (\let int e = Ruler.edge(w); e < 10);
      @   ensures \result == w;
      @*/
    public static /*@ pure @*/ int keep(int w) { return w; }

    // expect: unreadable
    //@@ old int a = w / 2, b = Ruler.edge(a);
    //@@ old int unused = 3;
    //@@ requires w > 0 && b < a;
    /*@ also
      @ public normal_behavior
      @   requires (\let int a = w / 2; (\let int b = Ruler.edge(a); w > 0 && b < a));
      @   ensures \result == w;
      @*/
    public static /*@ pure @*/ int chained(int w) { return w; }

    // expect: unreadable
    /*@@ public normal_behavior
      @   old int e = Ruler.edge(w);
      @   {|
      @     old int d = e - 1;
      @     requires d < 0;
      @   also
      @     old int d = e + 1;
      @     requires d > 9;
      @   |}
      @*/
    /*@ also
      @ public normal_behavior
      @   requires (\let int e = Ruler.edge(w); (\let int d = e - 1; d < 0))
      @       || (\let int e = Ruler.edge(w); (\let int d = e + 1; d > 9));
      @   ensures \result == w;
      @*/
    public static /*@ pure @*/ int nested(int w) { return w; }

    // expect: unreadable
    /*@@ private normal_behavior
      @   requires Ruler.fits(w);
      @*/
    /*@ also
      @ private normal_behavior
      @   requires Ruler.fits(w);
      @   ensures \result == w;
      @*/
    public static /*@ pure @*/ int inPrivateCase(int w) { return w; }

    // expect: unreadable
    //@@ requires o instanceof String s && Ruler.edge(s.length()) > 0;
    /*@ also
      @ public normal_behavior
      @   requires o instanceof String s && Ruler.edge(s.length()) > 0;
      @   ensures \result == 1;
      @*/
    public static /*@ pure @*/ int pattern(Object o) { return 1; }

    // expect: unreadable
    /*@@ requires Ruler.edge(w) @*/ /*@@ > 0; @*/
    /*@ also
      @ public normal_behavior
      @   requires Ruler.edge(w) > 0;
      @   ensures \result == w;
      @*/
    public static /*@ pure @*/ int twoComments(int w) { return w; }
}
