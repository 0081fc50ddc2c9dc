import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Map;

/** Contracts that miss an effect which the method's own statements do not show. */
public class Hidden {
    static int count;
    //@ public ghost int calls;

    static class Lazy {
        static int id = ++count;

        static int get() { return 1; }
    }

    static class Picky {
        static int share = 10 / (count + 1);
    }

    // expect: frame
    /*@ public normal_behavior assignable \nothing; @*/
    static int initialises() { return Lazy.get(); }

    // expect: exception
    /*@ public normal_behavior assignable \everything; @*/
    static int initialiserThrows() { count = -1; return Picky.share; }

    /*@ public normal_behavior assignable count, Lazy.id; ensures Lazy.id == \java_math(\old(Lazy.id) + 1); @*/
    static void allowsForTheInitialiser() { Lazy.id++; }

    // expect: frame
    /*@ pure @*/ void writesAGhost() {
        //@ set calls = 0;
    }

    /*@ public normal_behavior assignable calls; ensures calls == \old(calls) + 1; @*/
    void allowsForTheGhost() {
        //@ set calls = calls + 1;
    }

    // expect: postcondition
    //@ ensures System.out == \old(System.out);
    static void redirects(PrintStream stream) { System.setOut(stream); }

    // expect: postcondition
    //@ ensures \result;
    static boolean identityKeys(Map<String, String> map) {
        map.put("a", "");
        return map.containsKey(new String("a"));
    }

    static class Counting extends ArrayList<String> {
        int added;

        @Override
        public boolean add(String word) { added++; return super.add(word); }

        // expect: frame
        /*@ public normal_behavior assignable this.content; @*/
        void hookWrites() { add("a"); }

        /*@ public normal_behavior assignable content; @*/
        void noHook() { super.add("a"); }
    }

    static class Child {
        static /*@ nullable @*/ Child latest;

        /*@ public exceptional_behavior assignable latest; signals (Error e) latest == this; @*/
        Child() { latest = this; throw new Error(); }

        // expect: exception
        /*@ public exceptional_behavior assignable latest; signals (Error e) latest != this; @*/
        Child(int denied) { this(); }
    }
}
