// `spec_public` would break the user's JML about these fields, so the cases that name them are less visible.
public class KeptPrivate {
    private int depth, width;
    //@@ private invariant depth >= 0;

    private int ticks;
    //@@ private constraint ticks >= \old(ticks);

    protected int level;
    //@@ protected invariant level >= 0;

    //@@ private model int load;
    private int items; //@@ in load;
    //@@ private represents load = items;

    private /*@@ spec_protected @*/ int shared;

    private final /*@ spec_public @*/ int limit = "ab".length();
    //@@ private invariant limit >= 0;

    /*@ private normal_behavior
      @   ensures \result == depth;
      @*/
    public /*@ pure @*/ int depth() { return depth; }

    /*@ private normal_behavior
      @   ensures \result == width;
      @*/
    public /*@ pure @*/ int width() { return width; }

    /*@ private normal_behavior
      @   ensures \result == ticks;
      @*/
    public /*@ pure @*/ int ticks() { return ticks; }

    /*@ protected normal_behavior
      @   ensures \result == level;
      @*/
    public /*@ pure @*/ int level() { return level; }

    /*@ private normal_behavior
      @   assignable items;
      @   ensures items == 0;
      @*/
    public void clear() { items = 0; }

    /*@ protected normal_behavior
      @   ensures \result == shared;
      @*/
    public /*@ pure @*/ int shared() { return shared; }

    /*@ public normal_behavior
      @   ensures \result == limit;
      @*/
    public /*@ pure @*/ int limit() { return limit; }

    /*@ private normal_behavior
      @   requires depth > than;
      @   ensures \result == depth;
      @ also
      @ private normal_behavior
      @   requires depth <= than;
      @   ensures \result == \java_math(than + level);
      @*/
    public /*@ pure code_java_math @*/ int deeper(int than) { return depth > than ? depth : than + level; }

    static class Inner {
        /*@ private normal_behavior
          @   ensures \result == outer.depth;
          @*/
        public /*@ pure @*/ int of(KeptPrivate outer) { return outer.depth; }
    }
}

class KeptPrivateClient {
    /*@ normal_behavior
      @   assignable \nothing;
      @*/
    /*@ pure @*/ int of(KeptPrivate other) { return other.depth(); }
}
