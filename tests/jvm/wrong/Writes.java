import java.util.List;
import java.util.Map;

/** Frames that are too narrow. */
public class Writes {
    static int calls;
    int x;
    int y;
    /*@ nullable @*/ Writes next;

    // expect: frame
    /*@ public normal_behavior assignable x; @*/
    void otherField() { x = 1; y = 2; }

    // expect: frame
    /*@ public normal_behavior assignable x; @*/
    void otherObject(Writes other) { other.x = 1; }

    // expect: frame
    /*@ public normal_behavior assignable \nothing; @*/
    static void staticField() { calls++; }

    // expect: frame
    /*@ pure @*/ int impure() { return x++; }

    // expect: frame
    /*@ public normal_behavior ensures x == 0; @*/
    /*@ pure @*/ Writes() { calls++; }

    // expect: frame
    /*@ requires a.length > 2; assignable a[0 .. 1]; @*/
    static void pastTheSlice(int[] a) { a[2]++; }

    // expect: frame
    /*@ requires 0 <= x && x < a.length - 1; assignable x, a[x]; @*/
    void frameIsReadBefore(int[] a) { a[++x]++; }

    // expect: frame
    /*@ public normal_behavior assignable this.*; @*/
    void notOwnState() { if (next != null) next.x++; }

    // expect: frame
    /*@ public normal_behavior assignable x, y; assignable y; @*/
    void framesIntersect() { x++; }

    // expect: frame
    /*@ public normal_behavior assignable \nothing; @*/
    static void insideTheJdk(StringBuilder text) { text.append('!'); }

    // expect: frame
    /*@ public behavior assignable \nothing; @*/
    static void insideAMap(Map<String, Integer> map) { map.replaceAll((key, value) -> 1); }

    // expect: frame
    /*@ public behavior assignable list.*; @*/
    static void anElementIsNotTheList(List<StringBuilder> list) { list.get(0).append('!'); }

    // expect: frame
    /*@ public normal_behavior assignable \nothing; @*/
    static void prints() { System.out.println("hello"); }

    // expect: frame
    /*@ public exceptional_behavior assignable \nothing; signals_only IllegalStateException; @*/
    void writesThenThrows() { x++; throw new IllegalStateException(); }
}
