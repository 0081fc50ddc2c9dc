/** A contract is as visible as its method, and names only what is as visible as itself. */
public class Visibility {
    private /*@ spec_public @*/ int secret;
    /*@ spec_public @*/ int shared;
    protected /*@ spec_public @*/ int inherited;

    // status: exact
    /*@ private normal_behavior
      @   ensures \result == secret;
      @*/
    private /*@ pure @*/ int own() {
        return secret;
    }

    // status: exact
    /*@ normal_behavior
      @   {|
      @     requires secret > 0;
      @     ensures \result == shared;
      @   also
      @     requires secret <= 0;
      @     ensures \result == 0;
      @   |}
      @*/
    /*@ pure @*/ int forPackage() {
        return secret > 0 ? shared : 0;
    }

    // status: exact
    /*@ protected normal_behavior
      @   {|
      @     requires shared > 0;
      @     ensures \result == inherited;
      @   also
      @     requires shared <= 0;
      @     ensures \result == 0;
      @   |}
      @*/
    protected /*@ pure @*/ int forSubclasses() {
        return shared > 0 ? inherited : 0;
    }

    // status: exact
    /*@ public normal_behavior
      @   ensures \result == inherited;
      @*/
    public /*@ pure @*/ int forAll() {
        return inherited;
    }
}
