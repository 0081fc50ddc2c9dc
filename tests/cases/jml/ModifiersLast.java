// JML's modifiers of a method must follow all its cases, ours too.
public class ModifiersLast {
    /*@ normal_behavior
      @   requires x > 0;
      @   ensures \result == x;
      @ also
      @*/
    /*@@ requires x > 0;
      @ pure @*/
    int inOneComment(int x) { return x; }

    /*@ also
      @ public normal_behavior
      @   ensures \result == 1;
      @*/
    /*@@ also
      @ requires true;
      @ pure @*/
    public int hashCode() { return 1; }

    /*@ normal_behavior
      @   ensures \result == x;
      @*/
    //@@ pure
    /** A comment stands between the mark and the method. */
    int beforeJavadoc(int x) { return x; }

    /*@@ invariant true; pure @*/
    int nowhere(int x) { return x; }
}
