/** Where a contract goes among Javadoc, annotations and odd layout. */
public class Placement {
    private /*@ spec_public @*/ int a; private /*@ spec_public @*/ int b;

    /** Javadoc stays where it is. */
    /*@ public normal_behavior
      @   ensures \result == a;
      @*/
    @Deprecated
    public /*@ pure @*/ int annotated() { return a; }

    /*@ public normal_behavior
      @   ensures \result == a;
      @*/
    public /*@ pure @*/ int one() { return a; } 
        /*@ public normal_behavior
          @   ensures \result == b;
          @*/
        public /*@ pure @*/ int two() { return b; }

    /*@ public normal_behavior
      @   ensures \result == x;
      @*/
    public
    static
    /*@ pure @*/ <T> T
    spread(T x) { return x; }

    /*@ public normal_behavior
      @   ensures \result == cells;
      @*/
    public /*@ pure @*/ int oldStyle(int cells[])[] { return cells; }
}
