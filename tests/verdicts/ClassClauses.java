public class ClassClauses {
    static class Counter {
        int n;
        static int made;
        //@ invariant 0 <= n && n <= 100;
        //@ static invariant made >= 0;
        //@ constraint n >= \old(n);
        //@ initially n == 0;

        Counter() {} // => proved initially

        Counter(boolean full) { n = full ? 100 : 0; } // => refuted initially "full = true"

        void tick() { if (n < 100) n++; } // => proved constraint; proved invariant

        void reset() { n = 0; } // => refuted constraint

        static void forget() { made--; } // => refuted invariant "made = -1"

        /*@ helper @*/ private void lift() { n += 200; }

        /*@ helper @*/ private void lower() { n -= 200; }

        void there() { lift(); lower(); } // => proved invariant

        void early() {
            n += 200;
            look(); // => refuted invariant "when `look` is called"
            n -= 200;
        }

        /*@ pure @*/ int look() { return n; }

        void fail() { n = 101; throw new IllegalStateException(); } // => refuted invariant "when the method throws"

        static void spoil(Counter other) { other.n = -1; } // => refuted invariant "of `other`"

        //@ ensures \result >= 0; // => proved ensures
        static int read(Counter other) { return other.n; }
    }

    static class Wider extends Counter {
        void jump() { n = 500; } // => refuted invariant
    }

    static class Table {
        static int size = -1;
        //@ static invariant size >= 0; // => refuted invariant "initialised"
    }

    static class Impossible { // => refuted invariant
        int n;
        //@ invariant n > 0 && n < 0;

        //@ ensures \result == 1; // => proved ensures "no state meets the invariants"
        int get() { return n; } // => warning "no state"; proved invariant "only because"
    }
}
