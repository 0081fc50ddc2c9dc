import java.util.function.IntSupplier;

/** Making a lambda runs none of it; calling one is an unknown call. */
public class Lambdas {
    private /*@ spec_public @*/ int count;

    /*@ public normal_behavior
      @   assignable \nothing;
      @*/
    public /*@ pure @*/ Runnable incrementer() {
        return () -> count++;
    }

    /*@ public normal_behavior
      @   assignable count;
      @   ensures count == 0;
      @   ensures \result == 0;
      @*/
    public int notCalled() {
        count = 0;
        Runnable task = () -> count++;
        return count;
    }

    /*@ public behavior
      @   assignable \everything;
      @   ensures \result == count;
      @   signals_only RuntimeException;
      @*/
    public int called() {
        count = 0;
        Runnable task = () -> count++;
        task.run();
        return count;
    }

    /*@ public normal_behavior
      @   requires s != null;
      @ also
      @ public exceptional_behavior
      @   requires s == null;
      @   signals_only NullPointerException;
      @*/
    public static /*@ pure @*/ IntSupplier bound(/*@@ nullable @*/ String s) {
        return s::length;
    }
}
