/** A constructor that writes a static field is not pure. */
public class CountedInstances {
    private static /*@ spec_public @*/ int made;
    private final /*@ spec_public @*/ int id;

    /*@ public normal_behavior
      @   assignable made;
      @   ensures id == \old(made);
      @   ensures made == \java_math(\old(made) + 1);
      @*/
    public /*@ code_java_math @*/ CountedInstances() {
        id = made++;
    }

    /*@ public normal_behavior
      @   assignable made;
      @   ensures made == \java_math(\old(made) + 2);
      @   ensures \result == \java_math(\old(made) + 1);
      @*/
    public static int secondId() {
        new CountedInstances();
        return new CountedInstances().id;
    }
}
