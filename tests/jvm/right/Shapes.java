import java.util.ArrayList;
import java.util.List;

/** True contracts over the heap, and on every kind of class and member. */
public class Shapes {
    @interface Nullable {}

    static int made;
    private /*@ spec_public @*/ int level;
    private /*@ spec_public nullable @*/ String tag, spare;
    private final List<String> log = new ArrayList<>();

    // status: exact
    /*@ public normal_behavior
      @   requires level >= 0;
      @   assignable made;
      @   ensures this.level == level && tag == null && spare == null && \fresh(log);
      @   ensures made == \java_math(\old(made) + 1);
      @ also
      @ public exceptional_behavior
      @   requires level < 0; // A comment may stand here.
      @   assignable \nothing;
      @   signals_only IllegalArgumentException;
      @   signals (IllegalArgumentException e) e.getMessage().equals("low");
      @*/
    Shapes(int level) {
        if (level < 0) throw new IllegalArgumentException("low");
        this.level = level;
        made++;
    }

    // status: exact
    //@ requires 0 <= i && i < a.length && 0 <= j && j < a.length;
    /*@ also
      @ public normal_behavior
      @   requires 0 <= i && i < a.length && 0 <= j && j < a.length;
      @   assignable a[i], a[j];
      @   ensures a[i] == \old(a[j]) && \old(a)[j] == \old(a[i]);
      @*/
    static void swap(int[] a, int i, int j) { int t = a[i]; a[i] = a[j]; a[j] = t; i = j = -1; }

    /*@ public normal_behavior assignable other.level, m[*][*]; @*/
    static void throughNull(@Nullable Shapes other, int[][] m) {
        if (other != null) other.level++;
        for (int[] row : m) if (row != null) java.util.Arrays.fill(row, 1);
    }

    /*@ public behavior
      @   assignable log.*, System.out.outputText;
      @   ensures log.size() == \old(log.size()) + 1;
      @   signals_only UnsupportedOperationException;
      @*/
    void note(String line) { log.add(line); System.out.println(line); }

    /*@ public normal_behavior ensures \result == map.size(); @*/
    static /*@ pure @*/ int viewsAreNoWrites(java.util.Map<String, String> map) { return map.keySet().size(); }

    /*@ public behavior assignable \everything; ensures \result == n; signals_only RuntimeException; @*/
    static int unknownCall(Runnable task, int n) { task.run(); return n; }

    /*@ public behavior assignable \nothing; ensures true; signals (AssertionError e) n <= 0; @*/
    static void asserts(int n) { assert n > 0; }

    class Inner {
        int level;

        /*@ public normal_behavior requires Shapes.this.level > 0 || true; ensures level == Shapes.this.level; @*/
        /*@ pure @*/ Inner() { level = Shapes.this.level; }

        /*@ public normal_behavior assignable tag; ensures tag == null && \result == level; @*/
        int clear() { tag = null; return level; }
    }

    static class Stack {
        int[] items;
        int size;
        //@ public invariant 0 <= size && size <= items.length;

        /*@ public normal_behavior ensures \result >= 0; @*/
        /*@ pure @*/ int room() { return items.length - size; }
    }

    interface Sized {
        //@ ensures \result >= 0;
        /*@ pure @*/ int size();

        /*@ public normal_behavior ensures \result == (size() == 0); @*/
        default boolean isEmpty() { return size() <= 0; }
    }

    abstract static class Animal<T extends Comparable<T>> {
        protected int legs;

        /*@ public normal_behavior ensures this.legs == legs; @*/
        /*@ pure @*/ Animal(int legs) { this.legs = legs; }

        abstract T name();

        /*@ public normal_behavior ensures \result == legs; @*/
        int feet() { return legs; }

        /*@ public behavior ensures \result == a || \result == b; signals_only RuntimeException; @*/
        T later(T a, T b) { return a.compareTo(name()) > 0 ? a : b; }
    }

    /*@ nullable_by_default @*/
    static class Bird extends Animal<String> {
        String ring;

        /*@ public normal_behavior ensures legs == 2 && ring == null; @*/
        Bird() { super(2); }

        @Override String name() { return "bird"; }

        /*@ also public normal_behavior ensures \result == 2; @*/
        @Override int feet() { return 2; }

        /*@ public normal_behavior ensures \result == ring; @*/
        String ring() { return ring; }
    }

    static class Counting extends java.io.FilterReader {
        int reads;

        Counting(java.io.Reader in) { super(in); }

        /*@ public normal_behavior ensures \result == reads; @*/
        int reads() { return reads; }
    }

    enum Coin {
        DIME(10);

        final int cents;

        /*@ private normal_behavior ensures this.cents == cents; @*/
        Coin(int cents) { this.cents = cents; }

        /*@ public normal_behavior ensures \result == cents && this == DIME; @*/
        int cents() { return cents; }
    }

    record Range(int low, int high) {
        /*@ public behavior ensures this.low <= this.high; signals_only IllegalArgumentException; @*/
        Range { if (low > high) throw new IllegalArgumentException(); }
    }

    static java.util.function.IntSupplier constant(int n) {
        return new java.util.function.IntSupplier() {
            /*@ also public normal_behavior ensures \result == n; @*/
            @Override public int getAsInt() { return n; }
        };
    }
}
