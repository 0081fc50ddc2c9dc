/** A contract is as visible as its method, and names only what is as visible as itself. */
public class Visibility {
    private int secret;
    int shared;
    protected int inherited;

    // status: exact
    private int own() {
        return secret;
    }

    // status: exact
    int forPackage() {
        return secret > 0 ? shared : 0;
    }

    // status: exact
    protected int forSubclasses() {
        return shared > 0 ? inherited : 0;
    }

    // status: exact
    public int forAll() {
        return inherited;
    }
}
