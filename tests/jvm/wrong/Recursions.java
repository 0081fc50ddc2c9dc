/** Recursions that do not end, and measures that do not decrease. */
public class Recursions {
    static class Link {
        /*@ nullable @*/ Link next;
    }

    // expect: termination
    /*@ public normal_behavior requires n == 7; also public normal_behavior requires n != 7; @*/
    static int repeatsForOneInput(int n) { return n == 7 ? 1 + repeatsForOneInput(n) : 0; }

    // expect: termination
    /*@ public normal_behavior assignable \nothing; @*/
    static int halvesPastItsBase(int n) { return n == 1 ? 0 : 1 + halvesPastItsBase(n / 2); }

    // expect: termination
    /*@ public normal_behavior assignable \nothing; @*/
    static int followsACycle(Link link) { return link.next == null ? 1 : 1 + followsACycle(link.next); }

    // expect: termination
    /*@ public normal_behavior assignable \nothing; @*/
    static boolean ping(boolean again) { return again && pong(); }

    static boolean pong() { return ping(true); }

    // expect: decreases
    /*@ public normal_behavior measured_by e; @*/
    static int negativeMeasure(int e) { return e == 0 ? 1 : 2 * negativeMeasure(e - 1); }

    // expect: decreases
    /*@ public normal_behavior measured_by n; @*/
    static int growingMeasure(int n) { return n < 0 || n > 9 ? 0 : growingMeasure(n + 1); }

    // expect: termination
    /*@ public normal_behavior requires 0 <= n < 99; measured_by n;
      @ also public behavior requires n < 0 || n >= 99; diverges true; @*/
    static int stepsOverItsBase(int n) { return n == 0 ? 0 : stepsOverItsBase(n - 2); }
}
