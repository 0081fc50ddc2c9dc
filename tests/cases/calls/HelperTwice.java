/** Two calls to a helper that increments a field. */
public class HelperTwice {
    private /*@ spec_public @*/ int count;

    // status: exact
    /*@ private normal_behavior
      @   assignable count;
      @   ensures count == \java_math(\old(count) + 1);
      @*/
    private /*@ code_java_math @*/ void increment() {
        count++;
    }

    // status: exact
    /*@ public normal_behavior
      @   assignable count;
      @   ensures count == \java_math(\old(count) + 2);
      @*/
    public void twice() {
        increment();
        increment();
    }
}
