// The contract of a pure method defines its result only where it returns.
public class Definitions {
    //@ ensures \result == \result + 1;
    static /*@ pure @*/ int endless() { return endless() + 1; }

    //@ ensures \result == 1; // => refuted ensures
    static int afterEndless() {
        //@ assert endless() == 7; // => proved assert "that each call of `endless` returns"
        return 0;
    }

    //@ ensures false; // => proved ensures "never returns"
    static int forever() { while (true) {} }

    //@ ensures x > 0 && \result >= 0;
    static /*@ pure @*/ int halvings(int x) {
        if (x <= 0) throw new IllegalArgumentException();
        int count = 0;
        //@ loop_invariant count >= 0 && x > 0 && count <= Integer.MAX_VALUE - x;
        while (x > 1) { x /= 2; count++; }
        return count;
    }

    static void throwing(int y) { // => proved exception "It assumes"
        //@ assert halvings(y) >= 0; // => refuted assert "not well defined"
    }

    //@ requires ages.containsKey(name);
    //@ ensures \result == 1; // => refuted ensures
    static int known(java.util.Map<String, Integer> ages, String name) { return 0; }

    //@ requires seen.contains(item);
    //@ ensures seen.contains(item); // => proved ensures "that each call of `contains` returns"
    static void kept(java.util.Set<Object> seen, Object item) {}

    //@ ensures Integer.parseInt(text) == Integer.parseInt(text); // => refuted ensures "not well defined"
    static void parsed(String text) {}

    static class Base {
        //@ ensures \result > 0;
        /*@ pure @*/ int size() { return 1; }

        //@ ensures \result > 0;
        /*@ pure @*/ int rank() { return 1; }

        static void overridden(Base base) {
            //@ assert base.size() > 0; // => proved assert
            //@ assert base.size() == 1; // => refuted assert "new Derived()"
        }

        static void broken(Base base) {
            //@ assert base.rank() > 0; // => refuted assert "new Derived()"
        }
    }

    static class Derived extends Base {
        int size() { return 2; } // => warning "inherits"

        int rank() { return 0; } // => refuted ensures; warning "inherits"
    }
}
