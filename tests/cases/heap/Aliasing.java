/** Two references may be one object. */
public class Aliasing {
    public int value;

    // status: exact
    /*@ public normal_behavior
      @   assignable a.value, b.value;
      @   ensures a != b ==> a.value == 1;
      @   ensures b.value == 2;
      @*/
    public static void setBoth(Aliasing a, Aliasing b) {
        a.value = 1;
        b.value = 2;
    }

    // status: exact
    /*@ public normal_behavior
      @   assignable a.value, b.value;
      @   ensures a != b ==> a.value == 1;
      @   ensures b.value == 2;
      @   ensures \result == (a == b ? 2 : 1);
      @*/
    public static int readBack(Aliasing a, Aliasing b) {
        a.value = 1;
        b.value = 2;
        return a.value;
    }

    // status: exact
    /*@ public normal_behavior
      @   assignable value, other.value;
      @   ensures this != other ==> value == \java_math(\old(value) + \old(other.value));
      @   ensures other.value == 0;
      @*/
    public /*@ code_java_math @*/ void takeFrom(Aliasing other) {
        value += other.value;
        other.value = 0;
    }
}
